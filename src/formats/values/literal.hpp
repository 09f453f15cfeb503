// Parses what Python, Sage, GAP, Mathematica and their like print or take as data.
#pragma once

#include <cstdint>
#include <string_view>
#include <vector>

#include "formats/values/value.hpp"

namespace uncross {

struct Statement {
  std::string_view variable;  // if the value is assigned to one
  Value value;
  std::int64_t line = 0;
  bool ends_in_comma = false;
};

// Throws InputError.
[[nodiscard]] std::vector<Statement> literal_statements(std::string_view text);

// Whether the text starts with a bracket or a call, perhaps after "name =".
[[nodiscard]] bool starts_like_literal(std::string_view text);

}  // namespace uncross
