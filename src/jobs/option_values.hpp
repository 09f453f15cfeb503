// The values of options as text. This also defines Option::set() and Option::texts().
#pragma once

#include <string>
#include <vector>

#include "uncross/variants.hpp"

namespace uncross {

// In the order of their enumerations.
[[nodiscard]] std::vector<std::string> names_of_methods();
[[nodiscard]] std::vector<std::string> names_of_variants();
[[nodiscard]] std::vector<std::string> names_of_columns();

// Throws std::invalid_argument, with the names that there are.
[[nodiscard]] Variant variant_named(const std::string& name);

}  // namespace uncross
