// Writes an answer, for people or as JSON.
#pragma once

#include <functional>
#include <string>

#include "io/question.hpp"
#include "io/writers/document.hpp"

namespace uncross {

struct Answer {
  std::string name;
  const Question& question;
  const VariantResult& found;
  std::string proof;                   // the file that was written, if any
  std::optional<Cost> at_least;        // the user's question, if any
  std::string picture;                 // the file that was written, if any
  const Geometry* geometry = nullptr;  // of the drawn graph, if the JSON is to have it
};

// Such as "crossing number 2" or "minor crossing number between 38 and 41".
[[nodiscard]] std::string describe_bounds(Cost lower_bound, Cost upper_bound, std::string_view variant = "plain");

// For each vertex of the drawn graph. The further parts of a vertex are NAME~2, NAME~3 and so on.
[[nodiscard]] std::vector<std::string> drawn_names(const Answer& answer);

using TextOutput = std::function<void(std::string_view)>;
void write_text(const Answer& answer, const TextOutput& out);
// One line.
void write_json(const Answer& answer, const TextOutput& out);

}  // namespace uncross
