#include "solver/upper/planar_subgraph.hpp"

#include <algorithm>

#include "base/size.hpp"
#include "base/union_find.hpp"
#include "graph/basics.hpp"
#include "graph/planarity.hpp"

namespace uncross {

PlanarSubgraph planar_subgraph(const Graph& graph, std::vector<EdgeId> preference, std::int64_t most_tests,
                               const Stop& stop) {
  std::stable_partition(preference.begin(), preference.end(), [&](EdgeId e) { return !graph.edges[e].crossable(); });
  UnionFind forest(graph.vertices);
  std::vector<EdgeId> order;
  std::vector<EdgeId> others;
  for (const EdgeId e : preference) (forest.unite(graph.edges[e].u, graph.edges[e].v) ? order : others).push_back(e);
  const int planar = size_of(order);
  order.insert(order.end(), others.begin(), others.end());

  PlanarSubgraph result{.edges = {order.begin(), order.begin() + planar}};
  Graph kept{.vertices = graph.vertices, .edges = {}};
  for (const EdgeId e : result.edges) kept.edges.push_back(graph.edges[e]);
  int next = planar;
  const auto try_to_add = [&](int count) {
    for (int i = 0; i < count; ++i) kept.edges.push_back(graph.edges[order[next + i]]);
    result.edges_tested += kept.edge_count();
    const bool fits = is_planar(kept);
    if (fits) result.edges.insert(result.edges.end(), order.begin() + next, order.begin() + next + count);
    kept.edges.resize(result.edges.size());
    next += fits ? count : 0;
    return fits;
  };
  // Adds the longest planar run, which is known to be shorter than `too_long`.
  const auto bisect = [&](int too_long) {
    while (too_long > 1 && !stop.reached())
      too_long = try_to_add(too_long / 2) ? too_long - too_long / 2 : too_long / 2;
  };
  bisect(std::min(size_of(order), 3 * graph.vertices) + 1 - planar);
  while (next < size_of(order) && result.edges_tested < most_tests && !stop.reached()) {
    result.left_out.push_back(order[next++]);
    int run = 1;
    while (next + run <= size_of(order) && try_to_add(run)) run *= 2;
    bisect(std::min(run, size_of(order) - next + 1));
  }
  result.left_out.insert(result.left_out.end(), order.begin() + next, order.end());
  result.clockwise = plane_embedding(kept).value();
  return result;
}

std::vector<EdgeId> local_edges_first(const Graph& graph) {
  constexpr int kMostNeighbours = 12;  // looked at per vertex, which keeps this linear
  constexpr int kEnough = 2;           // an inner edge of a mesh is on two faces
  const Lists darts = darts_by_tail(graph);
  const auto some_darts = [&](VertexId v) { return darts[v].first(std::min(darts.length(v), kMostNeighbours)); };
  std::vector<int> cycles(graph.edges.size(), 0);
  std::vector<VertexId> adjacent_to(graph.vertices, -1);
  // Paths of two or three edges from v back to u, whose neighbours are marked.
  const auto detours = [&](VertexId u, VertexId v) {
    int count = 0;
    for (const DartId second : some_darts(v)) {
      const VertexId w = graph.head(second);
      if (w == u || count >= kEnough) continue;
      const auto closes = [&](DartId third) { return graph.head(third) != v && adjacent_to[graph.head(third)] == u; };
      count += static_cast<int>(adjacent_to[w] == u) + static_cast<int>(std::ranges::count_if(some_darts(w), closes));
    }
    return count;
  };
  for (VertexId u = 0; u < graph.vertices; ++u) {
    for (const DartId dart : darts[u]) adjacent_to[graph.head(dart)] = u;
    for (const DartId dart : darts[u]) {
      if (!is_backward(dart)) cycles[edge_of(dart)] = detours(u, graph.head(dart));
    }
  }
  const Lists sorted =
      Lists::grouped(kEnough + 1, graph.edge_count(), [&](EdgeId e) { return kEnough - std::min(cycles[e], kEnough); });
  return {sorted.items().begin(), sorted.items().end()};
}

}  // namespace uncross
