#include "solver/lower/minor/partial_expansion.hpp"

#include <algorithm>
#include <numeric>
#include <utility>

#include "base/size.hpp"

namespace uncross {

PartialExpansion::PartialExpansion(const Graph& whole, const std::vector<bool>& splittable)
    : whole_(&whole),
      splittable_(&splittable),
      graph_{.vertices = whole.vertices},
      origin_(whole.vertices),
      degree_(whole.vertices, 0) {
  std::iota(origin_.begin(), origin_.end(), 0);
}

std::vector<EdgeId> PartialExpansion::attached() const {
  std::vector<EdgeId> edges = edge_in_whole_;
  std::erase(edges, kTreeEdge);
  return edges;
}

std::vector<EdgeId> PartialExpansion::missing() const {
  std::vector<EdgeId> edges(whole_->edges.size());
  std::iota(edges.begin(), edges.end(), 0);
  for (const EdgeId e : attached()) edges[e] = kTreeEdge;
  std::erase(edges, kTreeEdge);
  return edges;
}

void PartialExpansion::append(EdgeId edge) {
  const Edge& added = graph_.edges.emplace_back(whole_->edges[edge]);
  edge_in_whole_.push_back(edge);
  ++degree_[added.u];
  ++degree_[added.v];
}

void PartialExpansion::attach_while_free(const std::vector<EdgeId>& edges) {
  for (const EdgeId e : edges) {
    if (!is_full(whole_->edges[e].u) && !is_full(whole_->edges[e].v)) append(e);
  }
}

std::vector<PartialExpansion> PartialExpansion::children(EdgeId edge) const {
  const DartId dart = 2 * graph_.edge_count();
  std::vector<PartialExpansion> ways{*this};
  ways[0].append(edge);
  if (is_full(whole_->edges[edge].u)) ways = ways[0].with_each_place(dart);
  if (!is_full(whole_->edges[edge].v)) return ways;
  std::vector<PartialExpansion> both;
  for (const PartialExpansion& half : ways)
    std::ranges::move(half.with_each_place(twin(dart)), std::back_inserter(both));
  return both;
}

std::vector<PartialExpansion> PartialExpansion::with_each_place(DartId dart) const {
  const VertexId v = graph_.tail(dart);
  std::vector<PartialExpansion> ways;
  for (DartId place = 0; edge_of(place) < edge_of(dart); ++place) {
    if (origin_[graph_.tail(place)] != v || (edge_in_whole_[edge_of(place)] == kTreeEdge && is_backward(place)))
      continue;
    PartialExpansion& way = ways.emplace_back(*this);
    const VertexId node = way.graph_.vertices++;
    way.origin_.push_back(v);
    way.graph_.edges.push_back({graph_.tail(place), node});
    way.edge_in_whole_.push_back(kTreeEdge);
    for (const DartId moved : {place, dart}) {
      Edge& edge = way.graph_.edges[edge_of(moved)];
      (is_backward(moved) ? edge.v : edge.u) = node;
    }
  }
  return ways;
}

Expansion PartialExpansion::finished(const Lists& along) const {
  std::vector<EdgeId> order(graph_.edges.size());
  std::iota(order.begin(), order.end(), 0);
  std::ranges::stable_sort(order, {}, [&](EdgeId e) { return static_cast<unsigned>(edge_in_whole_[e]); });
  Expansion result{{.vertices = graph_.vertices}, origin_};
  for (const EdgeId e : order) {
    result.graph.edges.push_back(graph_.edges[e]);
    for (const int crossing : along[e]) result.along.push(crossing);
    result.along.close();
  }
  return result;
}

}  // namespace uncross
