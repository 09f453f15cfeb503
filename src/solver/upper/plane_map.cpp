#include "solver/upper/plane_map.hpp"

#include <algorithm>

#include "base/size.hpp"

namespace uncross {

PlaneMap::PlaneMap(const Graph& graph, Members members) : graph_(&graph), members_(members) {
  double total = 0;
  for (const Edge& edge : graph.edges) total += edge.crossable() ? static_cast<double>(edge.weight) : 0;
  // Heavier than any drawing that avoids it, as far as doubles can still tell small differences apart.
  const double penalty = std::max(std::min(total * total, 1e6), 4 * total) + 1;
  for (const Edge& edge : graph.edges)
    weights_.push_back(edge.crossable() ? static_cast<double>(edge.weight) : penalty);
}

void PlaneMap::reset(std::span<const EdgeId> edges, std::span<const DartId> rotation) {
  start_over(rotation);
  first_arc_.assign(2 * graph_->edges.size(), -1);
  arc_of_vertex_.assign(graph_->vertices, -1);
  cost_ = 0;
  crossings_ = forbidden_ = 0;
  for (ArcId arc = 0; arc < arc_capacity(); ++arc) {
    const DartId owner = arcs_[arc].owner = 2 * edges[edge_of(arc)] + (arc & 1);
    first_arc_[owner] = arc_of_vertex_[graph_->tail(owner)] = arc;
  }
}

void PlaneMap::reset(const Wiring& wiring) {
  start_over(wiring.next);
  first_arc_ = wiring.first_arc;
  arc_of_vertex_.assign(graph_->vertices, -1);
  cost_ = 0;
  crossings_ = forbidden_ = 0;
  for (ArcId arc = 0; arc < arc_capacity(); ++arc) arcs_[arc].owner = wiring.owner[arc];
  for (ArcId arc = 0; arc < arc_capacity(); ++arc) {
    if (starts_at_vertex(arc)) {
      arc_of_vertex_[graph_->tail(dart_on(arc))] = arc;
    } else if (!is_backward(dart_on(arc)) && !is_backward(dart_on(clockwise(arc)))) {
      count_crossing(edge_on(arc), clockwise(arc), 1);
    }
  }
}

void PlaneMap::reembed(const FlatMesh& flat, std::span<const DartId> rotation) {
  turn_to(
      flat, rotation, [&](ArcId arc) { return !starts_at_vertex(arc); },
      [&](ArcId arc, ArcId other) { count_crossing(edge_on(arc), other, -1); });
  for (const ArcId arc : flat.arc_of_dart) {
    while (is_in_use(arc) && !starts_at_vertex(arc) && onward(twin(arc)) == arc) dissolve(arc);
  }
}

double PlaneMap::remove(EdgeId edge) {
  double crossed = 0;
  ArcId behind = -1;  // an arc of the other edge, at the crossing that `arc` starts from
  for (ArcId arc = first_arc_[2 * edge]; arc >= 0;) {
    const ArcId next = starts_at_vertex(twin(arc)) ? -1 : onward(arc);
    delete_segment(arc);
    if (behind >= 0) {
      crossed += weights_[edge_on(behind)];
      count_crossing(edge, behind, -1);
      dissolve(behind);
    }
    // Dissolving may rename the arcs of the other edge, but never those of this one.
    behind = next < 0 ? -1 : clockwise(next);
    arc = next;
  }
  return crossed;
}

void PlaneMap::insert(DartId dart, FaceId start, std::span<const ArcId> crossed) {
  const VertexId tail = graph_->tail(dart);
  ArcId from = arc_at(tail) < 0 ? -1 : corner(arc_at(tail), start);
  ArcId first = -1;
  for (const ArcId arc : crossed) {
    count_crossing(edge_of(dart), arc, 1);
    const ArcId rest = cut_segment(arc);
    own(rest, arcs_[arc].owner);
    hand_over(twin(arc), twin(rest));
    const ArcId added = add_segment(from, rest);
    own(added, dart);
    if (first < 0) first = added;
    from = twin(arc);
  }
  const ArcId last = add_segment(from, corner(arc_at(graph_->head(dart)), from < 0 ? start : left_of(from)));
  own(last, dart);
  first_arc_[dart] = arc_of_vertex_[tail] = first < 0 ? last : first;
  first_arc_[twin(dart)] = twin(last);
}

void PlaneMap::copy_to(Wiring& wiring) const {
  wiring.first_arc = first_arc_;
  wiring.next.resize(arcs_.size());
  wiring.owner.resize(arcs_.size());
  for (ArcId arc = 0; arc < arc_capacity(); ++arc) {
    wiring.next[arc] = clockwise(arc);
    wiring.owner[arc] = is_in_use(arc) ? dart_on(arc) : -1;
  }
}

void PlaneMap::count_crossing(EdgeId edge, ArcId arc, int change) {
  cost_ += change * weights_[edge] * price(edge, arc);
  crossings_ += change;
  if (!graph_->edges[edge].crossable() || !graph_->edges[edge_on(arc)].crossable()) forbidden_ += change;
}

void PlaneMap::own(ArcId arc, DartId owner) {
  arcs_[arc].owner = owner;
  arcs_[twin(arc)].owner = twin(owner);
}

// For when `new_arc`, which runs along the same dart, has taken the place of `old_arc`.
void PlaneMap::hand_over(ArcId old_arc, ArcId new_arc) {
  if (!starts_at_vertex(old_arc)) return;
  const DartId owner = arcs_[old_arc].owner;
  first_arc_[owner] = arc_of_vertex_[graph_->tail(owner)] = new_arc;
}

void PlaneMap::delete_segment(ArcId arc) {
  for (const ArcId side : {arc, twin(arc)}) {
    if (!starts_at_vertex(side)) continue;
    first_arc_[arcs_[side].owner] = -1;
    arc_of_vertex_[graph_->tail(arcs_[side].owner)] = clockwise(side) == side ? -1 : clockwise(side);
  }
  erase_segment(arc);
}

}  // namespace uncross
