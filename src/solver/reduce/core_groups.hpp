// Decides which edges of a block collapse into each edge of its non-planar core (Chimani and Gutwenger 2009).
#pragma once

#include "base/stop.hpp"
#include "uncross/graph.hpp"
#include "uncross/lists.hpp"

namespace uncross {

// Partitions the edges into the maximal planar networks that meet the rest of the block in two vertices.
// Requires a 2-connected, non-planar multigraph without loops. Linear time. May throw Stopped.
[[nodiscard]] Lists core_groups(const Graph& block, const Stop& stop);

}  // namespace uncross
