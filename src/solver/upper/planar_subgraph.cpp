#include "solver/upper/planar_subgraph.hpp"

#include <algorithm>

#include "base/size.hpp"
#include "base/union_find.hpp"
#include "graph/basics.hpp"
#include "graph/planarity.hpp"

namespace uncross {

PlanarSubgraph planar_subgraph(const Graph& graph, std::vector<EdgeId> preference, bool maximal, const Stop& stop) {
  std::stable_partition(preference.begin(), preference.end(), [&](EdgeId e) { return !graph.edges[e].crossable(); });
  UnionFind forest(graph.vertices);
  std::vector<EdgeId> order;
  std::vector<EdgeId> others;
  for (const EdgeId e : preference) (forest.unite(graph.edges[e].u, graph.edges[e].v) ? order : others).push_back(e);
  int planar = size_of(order);
  order.insert(order.end(), others.begin(), others.end());

  Graph prefix{.vertices = graph.vertices, .edges = {}};
  const auto with_length = [&](int length) -> const Graph& {
    while (prefix.edge_count() < length) prefix.edges.push_back(graph.edges[order[prefix.edges.size()]]);
    prefix.edges.resize(length);
    return prefix;
  };
  std::int64_t tested = 0;
  for (int too_long = std::min(size_of(order), 3 * graph.vertices) + 1; too_long - planar > 1 && !stop.reached();) {
    const int length = (planar + too_long) / 2;
    (is_planar(with_length(length)) ? planar : too_long) = length;
    tested += length;
  }
  for (int next = planar + 1; maximal && next < size_of(order) && !stop.reached(); ++next) {
    with_length(planar);
    prefix.edges.push_back(graph.edges[order[next]]);
    if (is_planar(prefix)) {
      std::rotate(order.begin() + planar, order.begin() + next, order.begin() + next + 1);
      ++planar;
    }
    tested += planar;
  }
  return {.edges = {order.begin(), order.begin() + planar},
          .clockwise = plane_embedding(with_length(planar)).value(),
          .left_out = {order.begin() + planar, order.end()},
          .edges_tested = tested};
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
