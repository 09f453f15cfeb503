// Algorithm 1 of Chimani and Wiedera (2016): the fastest method finds the drawing, and a homogeneous run the witness.
#pragma once

#include "uncross/solve.hpp"

namespace uncross {

// The lower bound of the result is that of the witness, which goes to `options.proof`.
[[nodiscard]] Result solve_with_witness(const Graph& graph, const Options& options);

}  // namespace uncross
