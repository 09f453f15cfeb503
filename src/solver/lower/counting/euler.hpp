// Each edge beyond the most that a planar graph can have (3n - 6, or 2n - 4 if bipartite) needs a crossing.
#pragma once

#include "proof/statements.hpp"

namespace uncross {

// Requires a simple graph with at least three vertices.
[[nodiscard]] Cost euler_bound(const Graph& graph, Statements& proof, int graph_in_proof);

}  // namespace uncross
