#include "graph/basics.hpp"

#include <algorithm>

namespace uncross {

Lists darts_by_tail(const Graph& graph) {
  return Lists::grouped(graph.vertices, 2 * graph.edge_count(), [&](DartId dart) { return graph.tail(dart); });
}

std::vector<EdgeId> first_parallels(const Graph& graph) {
  const Lists by_lower_end = Lists::grouped(graph.vertices, graph.edge_count(),
                                            [&](EdgeId e) { return std::min(graph.edges[e].u, graph.edges[e].v); });
  std::vector<EdgeId> first(graph.edges.size());
  std::vector<EdgeId> edge_to(graph.vertices, -1);
  for (VertexId v = 0; v < graph.vertices; ++v) {
    for (const EdgeId e : by_lower_end[v]) {
      EdgeId& known = edge_to[graph.edges[e].other(v)];
      if (known < 0) known = e;
      first[e] = known;
    }
    for (const EdgeId e : by_lower_end[v]) edge_to[graph.edges[e].other(v)] = -1;
  }
  return first;
}

bool is_unweighted(const Graph& graph) {
  return std::all_of(graph.edges.begin(), graph.edges.end(), [](const Edge& edge) { return edge.weight == 1; });
}

Weight typical_weight(const Graph& graph) {
  std::vector<Weight> weights;
  for (const Edge& edge : graph.edges) {
    if (edge.crossable()) weights.push_back(edge.weight);
  }
  if (weights.empty()) return 1;
  const auto middle = weights.begin() + static_cast<std::ptrdiff_t>((weights.size() - 1) / 2);
  std::nth_element(weights.begin(), middle, weights.end());
  return *middle;
}

Subgraph SubgraphMaker::make(std::span<const EdgeId> edges) {
  Subgraph sub;
  sub.edge_in_parent.assign(edges.begin(), edges.end());
  sub.graph.edges.reserve(edges.size() + 1);
  const auto local = [&](VertexId v) {
    if (local_[v] < 0) {
      local_[v] = sub.graph.vertices++;
      sub.vertex_in_parent.push_back(v);
    }
    return local_[v];
  };
  for (const EdgeId e : edges) {
    const Edge& edge = parent_.edges[e];
    sub.graph.edges.push_back({local(edge.u), local(edge.v), edge.weight});
  }
  for (const VertexId v : sub.vertex_in_parent) local_[v] = -1;
  return sub;
}

}  // namespace uncross
