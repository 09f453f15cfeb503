// Why a request is not served.
#pragma once

#include <stdexcept>
#include <string>

namespace uncross {

struct Refusal : std::runtime_error {
  Refusal(int http_status, const std::string& cause) : std::runtime_error(cause), status(http_status) {}

  int status;
};

}  // namespace uncross
