// Lower bounds for cores of any size.
#pragma once

#include <cstdint>

#include "base/stop.hpp"
#include "proof/statements.hpp"
#include "uncross/graph.hpp"

namespace uncross {

// Each edge beyond the most that a planar graph can have (3n - 6, or 2n - 4 if bipartite) needs a crossing.
// Requires a simple graph with at least three vertices.
[[nodiscard]] Cost euler_bound(const Graph& graph);

// The sum of the crossing numbers of edge-disjoint Kuratowski subdivisions, found greedily in about linear time.
// They enter the proof as pieces of graph number `graph_in_proof`.
[[nodiscard]] Cost packing_bound(const Graph& graph, Statements& proof, int graph_in_proof, const Stop& stop);

}  // namespace uncross
