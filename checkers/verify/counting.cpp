#include "counting.hpp"

#include <algorithm>
#include <map>

namespace verify {

Integer euler_bound(const Graph& graph) {
  // Vertex v in either colour is 2v and 2v + 1. They get joined exactly if v's component has an odd cycle.
  Components colourings(2 * static_cast<std::size_t>(graph.vertices));
  bool bipartite = true;
  Integer lightest = kInfinite;
  for (const Edge& edge : graph.edges) {
    colourings.join(2 * edge.u, 2 * edge.v + 1);
    colourings.join(2 * edge.u + 1, 2 * edge.v);
    bipartite = bipartite && colourings.find(2 * edge.u) != colourings.find(2 * edge.u + 1);
    lightest = std::min(lightest, edge.weight);
  }
  const Integer n = graph.vertices;
  const Integer excess = static_cast<Integer>(graph.edges.size()) - (bipartite ? 2 * n - 4 : 3 * n - 6);
  if (excess <= 0) return 0;
  if (lightest == kInfinite) return kInfinite;
  require(excess <= kLargestNumber / lightest / lightest, "the bound is too large");
  return excess * lightest * lightest;
}

int fixed_parity(const Graph& graph) {
  require(graph.edges.size() <= kMostSearchedEdges && !is_weighted(graph),
          "the parity rule needs a small, unweighted graph");
  int parity = 0;
  for (const Edge& e : graph.edges) {
    // Moving e across a vertex changes its crossings with each independent edge there.
    std::map<int, int> independent_edges_at;
    for (const Edge& f : graph.edges) {
      if (e.meets(f)) continue;
      ++independent_edges_at[f.u];
      ++independent_edges_at[f.v];
      // With the vertices in order on a circle, and straight edges:
      const auto [a, b] = std::minmax(e.u, e.v);
      const auto [c, d] = std::minmax(f.u, f.v);
      parity ^= a < c && c < b && b < d ? 1 : 0;
    }
    for (const auto& [v, count] : independent_edges_at)
      require(count % 2 == 0, "the parity of this graph's drawings is not fixed");
  }
  return parity;
}

}  // namespace verify
