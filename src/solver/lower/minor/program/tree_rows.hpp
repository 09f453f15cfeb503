// The rows of the program that are found as they are violated: cuts within the trees, and Kuratowski subdivisions.
#pragma once

#include "base/rng.hpp"
#include "solver/lower/minor/program/tree_model.hpp"

namespace uncross::tree_program {

// At an integral point it finds one if there is any.
[[nodiscard]] std::vector<Row> violated_rows(const TreeModel& model, std::span<const double> point, Rng& rng);

}  // namespace uncross::tree_program
