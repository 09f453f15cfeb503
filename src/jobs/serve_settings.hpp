// How `uncross serve` hands its options to uncross-serve, and that to its children: in the environment, which other
// users cannot see.
#pragma once

#include <cstdlib>

#include "jobs/options.hpp"

namespace uncross {

inline std::string variable_of(const Option& option) { return "UNCROSS_SERVE_" + option.name; }

inline void export_serve_settings(Request request) {
  if (const char* const token = std::getenv("UNCROSS_TOKEN"); token != nullptr && request.serve.token.empty())
    request.serve.token = token;
  for (const Option& option : options_of(request, use::kServe))
    ::setenv(variable_of(option).c_str(), option.texts().at(0).c_str(), 1);
}

inline ServeSettings exported_serve_settings() {
  Request request;
  for (const Option& option : options_of(request, use::kServe)) {
    const char* const text = std::getenv(variable_of(option).c_str());
    if (text == nullptr) throw std::runtime_error("start the server with \"uncross serve\"");
    if (text != option.texts().at(0)) option.set(text);
  }
  return request.serve;
}

}  // namespace uncross
