// The upper bound of a straight-line drawing.
#pragma once

#include "graph.hpp"

namespace verify {

// Reads a point for each vertex, and returns the cost of the crossings. Rejects a vertex on another one or on an edge.
Integer check_coordinates(Tokens& in, const Graph& graph);

}  // namespace verify
