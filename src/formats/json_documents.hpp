// Parses text that holds one JSON value or several, as JSON Lines does.
#pragma once

#include <functional>
#include <nlohmann/json.hpp>
#include <string_view>

namespace uncross {

// Passes on each object or array, with its line, until `take` returns false. Throws InputError.
void for_each_json(std::string_view text, const std::function<bool(const nlohmann::json&, std::int64_t)>& take);

}  // namespace uncross
