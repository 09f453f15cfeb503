// The upper bound: a drawing in the plane.
#pragma once

#include "graph.hpp"

namespace verify {

// Reads the arguments of a `drawing` step, and returns the cost of the drawing.
Integer check_drawing(Tokens& in, const Graph& graph);

}  // namespace verify
