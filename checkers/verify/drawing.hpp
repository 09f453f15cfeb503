// The upper bound: a drawing in the plane.
#pragma once

#include "graph.hpp"

namespace verify {

// Reads the arguments of a `drawing` step, and returns the cost of the drawing. With `members`, a crossing costs
// the number of bits that its two edges share.
Integer check_drawing(Tokens& in, const Graph& graph, const std::vector<Integer>& members);

}  // namespace verify
