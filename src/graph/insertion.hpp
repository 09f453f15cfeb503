// Optimal edge insertion over all embeddings of a planar graph (Gutwenger, Mutzel and Weiskircher 2005), where the
// edge may also pass through some vertices (Chimani and Gutwenger 2007).
#pragma once

#include <optional>
#include <vector>

#include "uncross/graph.hpp"

namespace uncross {

// A new edge from any source to any target. Crossing an edge costs its weight, and passing through a vertex costs 1.
struct InsertionTask {
  Graph graph;  // connected and planar; it may have loops and parallel edges
  // Each of the two induces a connected subgraph.
  std::vector<VertexId> sources;
  std::vector<VertexId> targets;
  std::vector<bool> passable;  // for each vertex, or empty for none
};

struct Insertion {
  Cost cost = 0;
  std::vector<DartId> clockwise;  // an embedding in which a shortest route has that cost
};

// The cheapest insertion, if it costs less than `limit`. Linear time, but for a heap.
[[nodiscard]] std::optional<Insertion> best_insertion(const InsertionTask& task, Cost limit);

}  // namespace uncross
