// The loads that a routing puts on a graph, and the bound that they prove. "Routing" in docs/proof-format.md has the
// argument.
#pragma once

#include <cstdint>
#include <vector>

#include "uncross/graph.hpp"

namespace uncross::routing {

// Expected numbers of paths, in units of 1 / (2 * whole).
struct Traffic {
  explicit Traffic(const Graph& graph) : on_edge(graph.edges.size(), 0), ending(2 * graph.edges.size(), 0) {}

  std::vector<std::int64_t> on_edge;
  std::vector<std::int64_t> ending;  // for each dart: of the paths on it that end at its tail
};

struct Yield {
  Cost bound = 0;
  std::int64_t price = 1;  // the product of two loads that is worth a crossing of cost 1
  double demand = 0;       // the crossings of the complete graph that crossings of edges must supply; may be negative
};

// `crossings` is a lower bound for the complete graph on the terminals. Exact, within the limits of the proof format.
[[nodiscard]] Yield yield_of(const Graph& graph, const std::vector<int>& terminals, const Traffic& traffic,
                             std::int64_t whole, Cost crossings);

}  // namespace uncross::routing
