// Reductions: a piece is a simple graph that lies within its parent, and needs no more crossings than its edges do
// there.
#pragma once

#include <vector>

#include "graph.hpp"

namespace verify {

// Reads the arguments of a `piece` step after the parent's number. `used` marks the parent's edges that are in a piece.
Graph check_piece(Tokens& in, const Graph& parent, std::vector<bool>& used);

}  // namespace verify
