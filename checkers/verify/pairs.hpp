// A lower bound for simultaneous drawings, from the pairs of edges that cross an odd number of times.
#pragma once

#include "graph.hpp"

namespace verify {

// Reads a tree of "flip" and "pack", and returns the least bound of its cases. `members` has a mask for each edge.
Integer check_pairs(Tokens& in, const Graph& graph, const std::vector<Integer>& members);

}  // namespace verify
