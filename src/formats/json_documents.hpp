// Parses text that holds one JSON value or several, as JSON Lines does.
#pragma once

#include <functional>
#include <nlohmann/json.hpp>
#include <string_view>

#include "base/input_error.hpp"

namespace uncross {

// Passes on each object or array, with its line, until `take` returns false. Throws InputError.
void for_each_json(std::string_view text, const std::function<bool(const nlohmann::json&, std::int64_t)>& take);

// The same with the text of each, which is not parsed yet.
void for_each_json_text(std::string_view text, const std::function<bool(std::string_view, std::int64_t)>& take);

// What to throw if nlohmann's parser fails with this message, at this byte of a value that starts in `line`.
[[nodiscard]] InputError invalid_json(std::string_view text, std::int64_t line, std::size_t byte,
                                      std::string_view message);

}  // namespace uncross
