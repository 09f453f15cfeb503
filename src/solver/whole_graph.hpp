// For witnesses and exported models, which are about the user's own graph and not about its cores.
#pragma once

#include <vector>

#include "base/stop.hpp"
#include "uncross/solve.hpp"

namespace uncross {

// The graph without its loops, and with parallel edges merged into the first, which gets the sum of their weights.
// It has the same vertices and the same crossing number.
struct SimpleGraph {
  explicit SimpleGraph(const Graph& input);

  Graph graph;
  std::vector<EdgeId> edge_in_input;
};

// The answer of the fastest method, in a share of the time that is left.
[[nodiscard]] Result first_answer(const Graph& graph, const Options& options, const Stop& stop);

}  // namespace uncross
