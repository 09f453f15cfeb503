// The vertices at which a graph hangs together loosely.
#pragma once

#include <vector>

#include "uncross/graph.hpp"

namespace uncross {

// For each vertex of a connected graph, whether it is a cut vertex.
[[nodiscard]] std::vector<bool> cut_vertices(const Graph& graph);

// For each vertex of a simple, 2-connected graph, whether it is one of two about which a large part can be flipped.
[[nodiscard]] std::vector<bool> hinges(const Graph& graph);

}  // namespace uncross
