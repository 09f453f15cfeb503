// Parses JSON into values.
#pragma once

#include <cstdint>
#include <string_view>

#include "formats/values/value.hpp"

namespace uncross {

// `text` is one value, and starts in this line. The members of an object come in the order of their keys; of those with
// one key, the last counts, unless one holds a list or an object. Throws InputError.
[[nodiscard]] Value json_value(std::string_view text, std::int64_t line);

}  // namespace uncross
