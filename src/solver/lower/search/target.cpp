#include "solver/lower/search/target.hpp"

#include <algorithm>

#include "graph/basics.hpp"

namespace uncross {

std::optional<int> kleitman_residue(const Graph& graph) {
  if (!is_unweighted(graph)) return std::nullopt;
  const Lists darts = darts_by_tail(graph);
  for (const Edge& edge : graph.edges) {
    for (VertexId v = 0; v < graph.vertices; ++v) {
      const auto independent =
          std::count_if(darts[v].begin(), darts[v].end(), [&](DartId dart) { return !edge.has(graph.head(dart)); });
      if (!edge.has(v) && independent % 2 != 0) return std::nullopt;
    }
  }
  // Count in one drawing: the vertices in order on a circle, and straight edges.
  int parity = 0;
  for (const Edge& e : graph.edges) {
    for (const Edge& f : graph.edges) {
      const auto [a, b] = std::minmax(e.u, e.v);
      const auto [c, d] = std::minmax(f.u, f.v);
      parity ^= a < c && c < b && b < d ? 1 : 0;
    }
  }
  return parity;
}

}  // namespace uncross
