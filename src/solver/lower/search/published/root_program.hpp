// Runs the cutting planes at the root, and returns the model with the rows that they found.
#pragma once

#include <span>

#include "solver/lower/search/published/formulation.hpp"
#include "solver/lower/search/published/program.hpp"

namespace uncross::published {

// It admits the drawings that cost less than the target's cutoff, up to symmetry. Columns are named by `edge_names`.
// Throws std::runtime_error if they are too many.
[[nodiscard]] Program root_program(const Problem& problem, Settings settings, std::span<const EdgeId> edge_names);

}  // namespace uncross::published
