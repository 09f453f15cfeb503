// The sum of the crossing numbers of edge-disjoint Kuratowski subdivisions, found greedily in about linear time.
#pragma once

#include <functional>

#include "base/stop.hpp"
#include "graph/basics.hpp"

namespace uncross {

// Proves a bound for a subgraph, as a piece of its parent in the proof.
using ProvePiece = std::function<Cost(const Subgraph&)>;

[[nodiscard]] Cost packing_bound(const Graph& graph, const ProvePiece& prove, const Stop& stop);

}  // namespace uncross
