#include "solver/whole_graph.hpp"

#include <algorithm>

#include "graph/basics.hpp"

namespace uncross {

SimpleGraph::SimpleGraph(const Graph& input) : graph{.vertices = input.vertices} {
  const std::vector<EdgeId> first = first_parallels(input);
  std::vector<EdgeId> place(input.edges.size(), -1);
  for (EdgeId e = 0; e < input.edge_count(); ++e) {
    const Edge& edge = input.edges[e];
    if (edge.u == edge.v) continue;
    if (first[e] == e) {
      place[e] = graph.edge_count();
      graph.edges.push_back(edge);
      edge_in_input.push_back(e);
    } else {
      Weight& weight = graph.edges[place[first[e]]].weight;
      weight = saturating_sum(weight, edge.weight);
    }
  }
}

Result first_answer(const Graph& graph, const Options& options, const Stop& stop) {
  constexpr double kShare = 0.25;
  return solve(graph, {.time_limit = kShare * stop.left(),
                       .threads = options.threads,
                       .seed = options.seed,
                       .at_least = options.at_least,
                       .interrupt = options.interrupt,
                       .memory_limit = options.memory_limit,
                       .no_theorems = true});
}

}  // namespace uncross
