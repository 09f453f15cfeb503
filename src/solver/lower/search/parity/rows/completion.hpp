// What makes the search exact: order variables and Kuratowski rows (Chimani, Mutzel and Bomze 2008).
#pragma once

#include <optional>
#include <vector>

#include "solver/lower/search/parity/relaxation.hpp"
#include "uncross/drawing.hpp"

namespace uncross {

// Parity rows know nothing of the order of crossings along an edge, so a point that obeys them may have no drawing.
struct Completion {
  // Set if the rounded point is a drawing. It has no crossing that the rounded point lacks.
  std::optional<Drawing> drawing;
  // Otherwise: a row, now in the LP, whose literals all round to 0.
  std::vector<Literal> row;
  bool row_is_new = false;
};

// Rounds the LP point, orders the crossings along each edge, and tests the result for planarity.
[[nodiscard]] Completion complete(Relaxation& relaxation);

}  // namespace uncross
