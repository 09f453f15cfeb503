// Finds a subdivision of K5 or K3,3, with the Edge Addition Planarity Suite.
#pragma once

#include <vector>

#include "uncross/graph.hpp"

namespace uncross {

// A path between two branch vertices, as darts in order.
using KuratowskiPath = std::vector<DartId>;

// The 9 or 10 paths of a Kuratowski subdivision in `graph`; none if it is planar. Takes any multigraph. Linear time.
[[nodiscard]] std::vector<KuratowskiPath> kuratowski_paths(const Graph& graph);

}  // namespace uncross
