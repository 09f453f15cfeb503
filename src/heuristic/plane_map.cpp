#include "heuristic/plane_map.hpp"

#include <algorithm>

#include "base/size.hpp"

namespace uncross {

PlaneMap::PlaneMap(const Graph& graph) : graph_(graph) {
  double total = 0;
  for (const Edge& edge : graph.edges) total += edge.crossable() ? static_cast<double>(edge.weight) : 0;
  // Heavier than any drawing that avoids it, as far as doubles can still tell small differences apart.
  const double penalty = std::max(std::min(total * total, 1e6), 4 * total) + 1;
  for (const Edge& edge : graph.edges)
    weights_.push_back(edge.crossable() ? static_cast<double>(edge.weight) : penalty);
}

void PlaneMap::reset(std::span<const EdgeId> edges, std::span<const DartId> clockwise) {
  arcs_.assign(clockwise.size(), Arc{});
  first_arc_.assign(2 * graph_.edges.size(), -1);
  arc_of_vertex_.assign(graph_.vertices, -1);
  arc_of_face_.clear();
  free_segments_.clear();
  free_faces_.clear();
  cost_ = 0;
  forbidden_ = 0;
  for (ArcId arc = 0; arc < size_of(arcs_); ++arc) {
    const DartId owner = 2 * edges[edge_of(arc)] + (arc & 1);
    arcs_[arc].owner = owner;
    arcs_[arc].next = clockwise[arc];
    arcs_[clockwise[arc]].previous = arc;
    first_arc_[owner] = arc_of_vertex_[graph_.tail(owner)] = arc;
  }
  for (ArcId arc = 0; arc < size_of(arcs_); ++arc) {
    if (arcs_[arc].face < 0) label_face(arc, new_face());
  }
}

void PlaneMap::remove(EdgeId edge) {
  ArcId behind = -1;  // an arc of the other edge, at the crossing that `arc` starts from
  for (ArcId arc = first_arc_[2 * edge]; arc >= 0;) {
    const ArcId ahead = starts_at_vertex(twin(arc)) ? -1 : next_on_face(arc);
    const ArcId onward = ahead < 0 ? -1 : clockwise(ahead);
    delete_segment(arc);
    if (behind >= 0) {
      count_crossing(edge, behind, -1);
      dissolve(behind);
    }
    // Dissolving may rename the arcs of the other edge, but never those of this one.
    behind = onward < 0 ? -1 : clockwise(onward);
    arc = onward;
  }
}

void PlaneMap::insert(DartId dart, FaceId start, std::span<const ArcId> crossed) {
  const VertexId tail = graph_.tail(dart);
  ArcId from = arc_at(tail) < 0 ? -1 : corner(tail, start);
  ArcId first = -1;
  for (const ArcId arc : crossed) {
    count_crossing(edge_of(dart), arc, 1);
    const ArcId added = connect(dart, from, split(arc));
    if (first < 0) first = added;
    from = twin(arc);
  }
  const ArcId last = connect(dart, from, corner(graph_.head(dart), from < 0 ? start : left_of(from)));
  first_arc_[dart] = arc_of_vertex_[tail] = first < 0 ? last : first;
  first_arc_[twin(dart)] = twin(last);
}

Drawing PlaneMap::drawing() const {
  Drawing result;
  result.clockwise.reserve(first_arc_.size());
  for (const ArcId arc : first_arc_) result.clockwise.push_back(arcs_[clockwise(arc)].owner);
  std::vector<int> crossing_at(arcs_.size(), -1);
  for (EdgeId e = 0; e < graph_.edge_count(); ++e) {
    for (ArcId arc = first_arc_[2 * e]; !starts_at_vertex(twin(arc));) {
      const ArcId left = next_on_face(arc);
      arc = clockwise(left);
      if (crossing_at[arc] < 0) {
        crossing_at[arc] = crossing_at[left] = crossing_at[clockwise(arc)] = size_of(result.crossings);
        const DartId other = arcs_[left].owner;
        result.crossings.push_back(is_backward(other) ? Crossing{e, edge_of(other)} : Crossing{edge_of(other), e});
      }
      result.along.push(crossing_at[arc]);
    }
    result.along.close();
  }
  return result;
}

void PlaneMap::count_crossing(EdgeId edge, ArcId arc, int change) {
  cost_ += change * weights_[edge] * weight_of_arc(arc);
  if (!graph_.edges[edge].crossable() || !graph_.edges[edge_of(arcs_[arc].owner)].crossable()) forbidden_ += change;
}

ArcId PlaneMap::corner(VertexId vertex, FaceId face) const {
  ArcId arc = arc_at(vertex);
  while (left_of(arc) != face) arc = clockwise(arc);
  return arc;
}

ArcId PlaneMap::new_segment(DartId owner) {
  ArcId arc = size_of(arcs_);
  if (free_segments_.empty()) {
    arcs_.resize(arcs_.size() + 2);
  } else {
    arc = free_segments_.back();
    free_segments_.pop_back();
  }
  arcs_[arc].owner = owner;
  arcs_[twin(arc)].owner = twin(owner);
  return arc;
}

FaceId PlaneMap::new_face() {
  if (free_faces_.empty()) {
    arc_of_face_.push_back(-1);
    return size_of(arc_of_face_) - 1;
  }
  const FaceId face = free_faces_.back();
  free_faces_.pop_back();
  return face;
}

void PlaneMap::label_face(ArcId start, FaceId face) {
  arc_of_face_[face] = start;
  ArcId arc = start;
  do {
    arcs_[arc].face = face;
    arc = next_on_face(arc);
  } while (arc != start);
}

// A negative successor makes `arc` the only one at its tail.
void PlaneMap::link_before(ArcId arc, ArcId successor) {
  if (successor < 0) {
    arcs_[arc].next = arcs_[arc].previous = arc;
    return;
  }
  const ArcId predecessor = arcs_[successor].previous;
  arcs_[arc].next = successor;
  arcs_[arc].previous = predecessor;
  arcs_[predecessor].next = arcs_[successor].previous = arc;
}

void PlaneMap::unlink(ArcId arc) {
  arcs_[arcs_[arc].previous].next = arcs_[arc].next;
  arcs_[arcs_[arc].next].previous = arcs_[arc].previous;
}

// Puts `new_arc`, which runs along the same dart, in the place of `old_arc`.
void PlaneMap::replace(ArcId old_arc, ArcId new_arc) {
  link_before(new_arc, old_arc);
  unlink(old_arc);
  arcs_[new_arc].face = left_of(old_arc);
  arc_of_face_[left_of(new_arc)] = new_arc;
  if (starts_at_vertex(old_arc)) {
    const DartId owner = arcs_[old_arc].owner;
    first_arc_[owner] = arc_of_vertex_[graph_.tail(owner)] = new_arc;
  }
}

void PlaneMap::delete_segment(ArcId arc) {
  const FaceId kept = left_of(arc);
  if (const FaceId lost = left_of(twin(arc)); lost != kept) {
    label_face(twin(arc), kept);
    free_faces_.push_back(lost);
  }
  for (const ArcId side : {arc, twin(arc)}) {
    const ArcId neighbour = clockwise(side) == side ? -1 : clockwise(side);
    if (neighbour >= 0) arc_of_face_[kept] = neighbour;
    if (starts_at_vertex(side)) {
      first_arc_[arcs_[side].owner] = -1;
      arc_of_vertex_[graph_.tail(arcs_[side].owner)] = neighbour;
    }
    unlink(side);
  }
  free_segments_.push_back(arc & ~1);
}

// Joins the two segments at the tail of `arc`, a former crossing.
void PlaneMap::dissolve(ArcId arc) {
  const ArcId opposite = clockwise(arc);
  replace(twin(opposite), arc);
  arc_of_face_[left_of(twin(arc))] = twin(arc);
  free_segments_.push_back(opposite & ~1);
}

// Ends `arc` at a new node in the middle of its segment. Returns the arc that goes on from there.
ArcId PlaneMap::split(ArcId arc) {
  const ArcId onward = new_segment(arcs_[arc].owner);
  replace(twin(arc), twin(onward));
  arcs_[onward].face = left_of(arc);
  link_before(onward, -1);
  link_before(twin(arc), onward);
  return onward;
}

// Adds a segment between the corners on the left of `from` and of `to`, which are in one face.
ArcId PlaneMap::connect(DartId owner, ArcId from, ArcId to) {
  const ArcId arc = new_segment(owner);
  const FaceId face = left_of(to);
  link_before(arc, from);
  link_before(twin(arc), to);
  arcs_[arc].face = arcs_[twin(arc)].face = face;
  arc_of_face_[face] = twin(arc);
  if (from >= 0) label_face(arc, new_face());
  return arc;
}

}  // namespace uncross
