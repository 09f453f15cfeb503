// The grammar of graph names: text to a tree, before anything is built.
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "formats/names/catalogue.hpp"

namespace uncross {

struct Expression {
  enum class Kind { kName, kLcf, kOperation, kCopies, kPower, kLessEdge, kLessGraph, kPendant, kAlias };

  Kind kind = Kind::kName;
  const GraphName* name = nullptr;  // null if no graph of that name takes so many numbers
  std::string_view word;            // all the spellings of the name
  GraphOperation operation;
  family::Numbers numbers;  // of an LCF code: the shifts, and last how often they repeat
  std::vector<Expression> operands;
};

// Nullopt unless all of `text` is an expression. Throws InputError if it is nested too deeply. If it is none, `unknown`
// gets the word at which it fails.
[[nodiscard]] std::optional<Expression> parse_expression(std::string_view text, std::string* unknown = nullptr);

}  // namespace uncross
