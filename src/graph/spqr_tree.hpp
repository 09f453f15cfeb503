// The SPQR tree: the triconnected components of a graph (Hopcroft and Tarjan 1973; Gutwenger and Mutzel 2001).
#pragma once

#include <vector>

#include "base/stop.hpp"
#include "uncross/graph.hpp"
#include "uncross/lists.hpp"

namespace uncross {

struct SpqrTree {
  enum class Kind { kSeries, kParallel, kRigid };

  // The input's edges under their own numbers, then the virtual edges.
  Graph graph;
  // The edges of each node. An input edge is in one node; a virtual edge in none, or in the two that it joins.
  Lists skeletons;
  std::vector<Kind> kinds;
};

// Requires a simple 2-connected graph with at least three vertices. Linear time. May throw Stopped.
[[nodiscard]] SpqrTree spqr_tree(const Graph& graph, const Stop& stop = {});

}  // namespace uncross
