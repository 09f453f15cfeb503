#include "solver/lower/simultaneous/each_graph.hpp"

#include "base/size.hpp"
#include "graph/planarity.hpp"
#include "uncross/variants.hpp"

namespace uncross {

std::vector<Graph> non_planar_graphs(const Graph& all, Members members) {
  std::vector<Graph> graphs;
  for (int i = 0; i < kMaxSimultaneousGraphs; ++i) {
    Graph graph{.vertices = all.vertices};
    for (EdgeId e = 0; e < size_of(members); ++e) {
      if ((members[e] >> i & 1) != 0) graph.edges.push_back(all.edges[e]);
    }
    if (!graph.edges.empty() && !is_planar(graph)) graphs.push_back(std::move(graph));
  }
  return graphs;
}

void EachGraphProver::prove(Slice& slice) {
  for (int i = 0; i < size_of(graphs_); ++i) {
    const Result result = solve_(graphs_[i], {}, slice, 1.0 / (size_of(graphs_) - i));
    add_theorems(theorems_, result.theorems);
    tally_.lower_bound += std::max<Cost>(result.lower_bound, 1);
  }
}

}  // namespace uncross
