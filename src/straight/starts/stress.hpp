// Positions whose distances follow those in the graph. It suits meshes, and graphs with very many crossings.
#pragma once

#include <vector>

#include "base/rng.hpp"
#include "base/stop.hpp"
#include "uncross/graph.hpp"
#include "uncross/point.hpp"

namespace uncross {

// Pivot MDS (Brandes and Pich, 2006), and then stochastic descent on the stress to the neighbours and the pivots
// (Zheng, Pawar and Goodman, 2018). `graph` is connected, and has an edge.
[[nodiscard]] std::vector<Point> by_distances(const Graph& graph, Rng& rng, const Stop& stop);

}  // namespace uncross
