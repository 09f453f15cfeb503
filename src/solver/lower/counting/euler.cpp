#include "solver/lower/counting/euler.hpp"

#include <algorithm>

#include "base/union_find.hpp"

namespace uncross {
namespace {

bool is_bipartite(const Graph& graph) {
  UnionFind colours(2 * graph.vertices);
  for (const Edge& edge : graph.edges) {
    colours.unite(2 * edge.u, 2 * edge.v + 1);
    colours.unite(2 * edge.u + 1, 2 * edge.v);
    if (colours.find(2 * edge.u) == colours.find(2 * edge.u + 1)) return false;
  }
  return true;
}

}  // namespace

Cost euler_bound(const Graph& graph, Statements& proof, int graph_in_proof) {
  const Cost vertices = graph.vertices;
  const Cost excess = graph.edge_count() - (is_bipartite(graph) ? 2 * vertices - 4 : 3 * vertices - 6);
  if (excess <= 0) return 0;
  proof.euler(graph_in_proof);
  const auto lighter = [](const Edge& e, const Edge& f) { return e.weight < f.weight; };
  const Edge& lightest = *std::min_element(graph.edges.begin(), graph.edges.end(), lighter);
  return lightest.crossable() ? excess * lightest.weight * lightest.weight : kInfinite;
}

}  // namespace uncross
