// The names by which users choose a variant, a method and its parts.
#pragma once

#include <string>

#include "uncross/variants.hpp"

namespace uncross {

[[nodiscard]] std::string_view name_of(Method method);

// These throw std::invalid_argument, with the names that there are.
[[nodiscard]] Method method_named(const std::string& name);
[[nodiscard]] Variant variant_named(const std::string& name);
[[nodiscard]] Columns columns_named(const std::string& name);
// From names separated by commas.
[[nodiscard]] Constraints constraints_named(const std::string& names);

}  // namespace uncross
