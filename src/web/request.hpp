// The options of a job, as a client gives them.
#pragma once

#include <nlohmann/json.hpp>

#include "web/settings.hpp"

namespace uncross {

// From an object whose values may all be text, as in a query string. Fills in the defaults, and throws Refusal.
[[nodiscard]] nlohmann::json checked_request(const nlohmann::json& given, const ServeSettings& settings);

}  // namespace uncross
