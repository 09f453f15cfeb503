// Writes an answer, for people or as JSON.
#pragma once

#include <cstdio>
#include <string>

#include "io/question.hpp"

namespace uncross {

struct Answer {
  std::string name;
  const Question& question;
  const VariantResult& found;
  std::string proof;             // the file that was written, if any
  std::optional<Cost> at_least;  // the user's question, if any
};

// Such as "crossing number 2" or "minor crossing number between 38 and 41".
[[nodiscard]] std::string describe_bounds(Cost lower_bound, Cost upper_bound, std::string_view variant = "plain");

void write_text(const Answer& answer, std::FILE* out);
// One line.
void write_json(const Answer& answer, std::FILE* out);

}  // namespace uncross
