// The options of a job, as a client gives them.
#pragma once

#include <nlohmann/json.hpp>

#include "jobs/request.hpp"

namespace uncross {

// From an object whose values may all be text, as in a query string. Fills in the defaults, and throws Refusal.
[[nodiscard]] nlohmann::json checked_request(const nlohmann::json& given, const ServeSettings& settings);
// From what that returned.
[[nodiscard]] Request stored_request(const nlohmann::json& stored);

}  // namespace uncross
