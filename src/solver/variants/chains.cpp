#include "solver/variants/chains.hpp"

#include <algorithm>

namespace uncross {

Chains::Chains(const Subgraph& block) {
  const Lists darts = darts_by_tail(block.graph);
  std::vector<VertexId> number(block.graph.vertices, -1);
  for (VertexId v = 0; v < block.graph.vertices; ++v) {
    if (darts.length(v) == 2) continue;
    number[v] = graph_.vertices++;
    vertex_in_input_.push_back(block.vertex_in_parent[v]);
  }
  for (DartId first = 0; first < 2 * block.graph.edge_count(); ++first) {
    if (number[block.graph.tail(first)] < 0) continue;
    DartId last = first;
    while (number[block.graph.head(last)] < 0) {
      const auto pair = darts[block.graph.head(last)];
      last = pair[0] ^ pair[1] ^ twin(last);
    }
    if (twin(last) < first) continue;
    graph_.edges.push_back({number[block.graph.tail(first)], number[block.graph.head(last)]});
    dart_in_input_.insert(dart_in_input_.end(), {block.in_parent(first), block.in_parent(twin(last))});
  }
}

// The first edge of a chain takes all its crossings.
void Chains::lift(const Expansion& part, int first_crossing, Expansion& whole, CrossingLists& along) const {
  std::vector<VertexId> node = vertex_in_input_;
  for (VertexId v = graph_.vertices; v < part.graph.vertices; ++v) {
    node.push_back(whole.graph.vertices++);
    whole.origin.push_back(vertex_in_input_[part.origin[v]]);
  }
  for (DartId dart = 0; dart < 2 * graph_.edge_count(); ++dart) {
    Edge& edge = whole.graph.edges[edge_of(dart_in_input_[dart])];
    (is_backward(dart_in_input_[dart]) ? edge.v : edge.u) = node[part.graph.tail(dart)];
  }
  for (EdgeId e = 0; e < part.graph.edge_count(); ++e) {
    const DartId dart = e < graph_.edge_count() ? dart_in_input_[2 * e] : 2 * whole.graph.edge_count();
    if (e >= graph_.edge_count()) {
      whole.graph.edges.push_back({node[part.graph.edges[e].u], node[part.graph.edges[e].v]});
      along.emplace_back();
    }
    std::vector<int>& list = along[edge_of(dart)];
    for (const int crossing : part.along[e]) list.push_back(first_crossing + crossing);
    if (is_backward(dart)) std::reverse(list.begin(), list.end());
  }
}

}  // namespace uncross
