#include "solver/variants/chains.hpp"

#include <algorithm>

namespace uncross {

Chains::Chains(const Subgraph& block) {
  const Lists darts = darts_by_tail(block.graph);
  std::vector<VertexId> number(block.graph.vertices, -1);
  for (VertexId v = 0; v < block.graph.vertices; ++v) {
    if (darts.length(v) == 2) continue;
    number[v] = shrunk_.graph.vertices++;
    shrunk_.vertex_in_host.push_back(block.vertex_in_parent[v]);
  }
  std::vector<DartId> path;
  for (DartId first = 0; first < 2 * block.graph.edge_count(); ++first) {
    if (number[block.graph.tail(first)] < 0) continue;
    path.assign(1, first);
    while (number[block.graph.head(path.back())] < 0) {
      const auto pair = darts[block.graph.head(path.back())];
      path.push_back(pair[0] ^ pair[1] ^ twin(path.back()));
    }
    if (twin(path.back()) < first) continue;
    shrunk_.graph.edges.push_back({number[block.graph.tail(first)], number[block.graph.head(path.back())]});
    for (const DartId dart : path) shrunk_.paths.push(block.in_parent(dart));
    shrunk_.paths.close();
  }
}

DartId Chains::dart_in_input(DartId dart) const {
  const auto path = shrunk_.paths[edge_of(dart)];
  return is_backward(dart) ? twin(path.back()) : path.front();
}

// The first edge of a chain takes all its crossings.
void Chains::lift(const Expansion& part, int first_crossing, Expansion& whole, CrossingLists& along) const {
  std::vector<VertexId> node = shrunk_.vertex_in_host;
  for (VertexId v = graph().vertices; v < part.graph.vertices; ++v) {
    node.push_back(whole.graph.vertices++);
    whole.origin.push_back(vertex_in_input(part.origin[v]));
  }
  for (DartId dart = 0; dart < 2 * graph().edge_count(); ++dart) {
    Edge& edge = whole.graph.edges[edge_of(dart_in_input(dart))];
    (is_backward(dart_in_input(dart)) ? edge.v : edge.u) = node[part.graph.tail(dart)];
  }
  for (EdgeId e = 0; e < part.graph.edge_count(); ++e) {
    const DartId dart = e < graph().edge_count() ? dart_in_input(2 * e) : 2 * whole.graph.edge_count();
    if (e >= graph().edge_count()) {
      whole.graph.edges.push_back({node[part.graph.edges[e].u], node[part.graph.edges[e].v]});
      along.emplace_back();
    }
    std::vector<int>& list = along[edge_of(dart)];
    for (const int crossing : part.along[e]) list.push_back(first_crossing + crossing);
    if (is_backward(dart)) std::reverse(list.begin(), list.end());
  }
}

}  // namespace uncross
