// Our own formulation, and the fastest: rows from the parities of crossings, on a first-order LP solver.
#pragma once

#include "solver/lower/search/formulation.hpp"

namespace uncross {

// Without `separate` only the order and Kuratowski rows are left, which are exact but far slower.
[[nodiscard]] Formulate parity_formulation(bool separate = true);

}  // namespace uncross
