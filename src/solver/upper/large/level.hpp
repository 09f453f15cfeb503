// A graph in which pairs of vertices of a finer one are merged, and the edges between them with it.
#pragma once

#include <span>
#include <vector>

#include "uncross/graph.hpp"
#include "uncross/lists.hpp"

namespace uncross {

struct Level {
  Graph graph;                    // simple; an edge weighs as much as those that it stands for
  std::vector<VertexId> cluster;  // for each vertex of the finer graph, its vertex here
  Lists members;                  // for each vertex, one or two of the finer graph
  Lists bundles;                  // for each edge, the darts of the finer graph that run its way
};

// `mate` has for each vertex the other one of its pair, or itself. Neighbours in the result have near numbers.
// Requires a connected graph without loops, in which at most one edge joins a pair.
[[nodiscard]] Level contract(const Graph& finer, const Lists& darts, std::span<const VertexId> mate);

}  // namespace uncross
