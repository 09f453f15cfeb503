// The answer to a question, and its forms for people and as JSON.
#pragma once

#include <functional>
#include <string>

#include "graph/geometry.hpp"
#include "jobs/question.hpp"

namespace uncross {

struct Answer {
  Question question;
  VariantResult found;
  std::optional<Cost> at_least;  // if the user asked whether the crossing number is at least this
  std::string proof;             // the file that was written, if any
  std::string picture;           // likewise
  std::string failure;           // what went wrong with those files, if anything
  bool proof_is_witness = false;

  [[nodiscard]] std::string_view status() const;
  // With `at_least`, if it is known.
  [[nodiscard]] std::optional<bool> holds() const;
  // "bounds", "drawing" or "lower_bound".
  [[nodiscard]] std::string_view proof_covers() const;
  // One of them names the theorems that the lower bound rests on.
  [[nodiscard]] std::vector<std::string> notes() const;
  // For each vertex of the drawn graph. The further parts of a vertex are NAME~2, NAME~3 and so on.
  [[nodiscard]] std::vector<std::string> drawn_names() const;
};

// Such as "crossing number 2" or "minor crossing number between 38 and 41".
[[nodiscard]] std::string describe_bounds(Cost lower_bound, Cost upper_bound, std::string_view variant = "plain");

[[nodiscard]] std::string as_text(const Answer& answer);

using TextOutput = std::function<void(std::string_view)>;
// One line, which starts with `first_fields`, each followed by a comma. `geometry` is of the drawn graph, or null.
void write_json(const Answer& answer, const TextOutput& out, std::string_view first_fields = "",
                const Geometry* geometry = nullptr);
[[nodiscard]] std::string as_json(const Answer& answer, std::string_view first_fields = "",
                                  const Geometry* geometry = nullptr);

}  // namespace uncross
