// Shrinks a graph to the non-planar cores of its blocks, whose crossing numbers add up to its own.
#pragma once

#include <vector>

#include "base/stop.hpp"
#include "solver/reduce/bundle.hpp"
#include "uncross/graph.hpp"

namespace uncross {

struct Core {
  Graph graph;  // simple, 2-connected and not planar, with no vertex of degree 2
  std::vector<VertexId> vertex_in_input;
  std::vector<Bundle> bundles;  // one per edge, with the edge's first end as its source
};

struct Reduction {
  std::vector<Core> cores;
  // A plane embedding of each bundle and of everything outside the cores, not yet joined where they meet.
  std::vector<DartId> clockwise;
};

// Takes any multigraph. Linear time, but for a heap in the minimum cuts.
// Throws Stopped between two passes over a large non-planar graph.
[[nodiscard]] Reduction reduce(const Graph& graph, const Stop& deadline = {});

}  // namespace uncross
