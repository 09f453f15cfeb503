#include "web/request.hpp"

#include <fmt/core.h>

#include "base/text.hpp"
#include "jobs/options.hpp"
#include "web/refusal.hpp"

namespace uncross {
namespace {

std::string text_in(const nlohmann::json& value) { return value.is_string() ? value.get<std::string>() : value.dump(); }

}  // namespace

nlohmann::json checked_request(const nlohmann::json& given, const ServeSettings& settings) {
  constexpr int kUsualSeconds = 60;
  constexpr std::size_t kLongestValue = 255;
  nlohmann::json stored{{"version", 1},
                        {"kind", "solve"},
                        {"variant", "plain"},
                        {"method", "auto"},
                        {"time_limit", std::min(kUsualSeconds, settings.max_seconds)}};
  Request request;
  for (const auto& [name, value] : given.items()) {
    if (value.is_structured()) throw Refusal(400, quote(name) + " must be text, a number, true or false");
    const std::string text = text_in(value);
    if (value.is_null() || text.empty()) continue;
    if (text.size() > kLongestValue) throw Refusal(400, quote(name) + " is too long");
    try {
      if (name.find('-') != std::string::npos) throw std::invalid_argument("there is no option " + quote(name));
      set_option(request, use::kWeb, name, text);
    } catch (const std::invalid_argument& error) {
      throw Refusal(400, error.what());
    }
    stored[name] = name == "variant" ? name_of(request.variant) : text;
    if (name != "time_limit") continue;
    if (request.solve.time_limit <= 0 || request.solve.time_limit > settings.max_seconds)
      throw Refusal(400, fmt::format("time_limit must be above 0, and at most {} seconds", settings.max_seconds));
    stored[name] = request.solve.time_limit;
  }
  return stored;
}

Request stored_request(const nlohmann::json& stored) {
  Request request;
  for (const auto& [name, value] : stored.items()) {
    if (name != "version" && name != "kind") set_option(request, use::kWeb, lower_case(name), text_in(value));
  }
  return request;
}

}  // namespace uncross
