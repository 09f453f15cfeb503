// The arcs and faces of a connected plane graph that changes, in flat arrays.
#pragma once

#include <span>
#include <vector>

#include "base/size.hpp"
#include "uncross/graph.hpp"

namespace uncross {

using ArcId = int;  // a dart of the mesh; arcs 2s and 2s + 1 are the two directions of segment s
using FaceId = int;

// For a search over all embeddings, in the annealers' units of work.
inline constexpr int kWorkToReembedASegment = 20;

// A mesh as a graph, with its nodes numbered.
struct FlatMesh {
  Graph graph;
  std::vector<ArcId> arc_of_dart;
  std::vector<VertexId> tail_of_arc;
};

// Each arc carries a `Mark`, which the derived map looks after.
template <class Mark>
class Mesh {
 public:
  [[nodiscard]] int arc_capacity() const { return size_of(arcs_); }
  [[nodiscard]] int face_capacity() const { return size_of(arc_of_face_); }
  [[nodiscard]] bool is_in_use(ArcId arc) const { return arcs_[arc].face >= 0; }
  [[nodiscard]] ArcId arc_of(FaceId face) const { return arc_of_face_[face]; }
  [[nodiscard]] ArcId clockwise(ArcId arc) const { return arcs_[arc].next; }
  [[nodiscard]] ArcId next_on_face(ArcId arc) const { return arcs_[twin(arc)].next; }
  // Straight on over the crossing at the head of `arc`.
  [[nodiscard]] ArcId onward(ArcId arc) const { return clockwise(next_on_face(arc)); }
  [[nodiscard]] FaceId left_of(ArcId arc) const { return arcs_[arc].face; }

  // While segments are taken out, watched() is the face that has taken in this one.
  void watch(FaceId face) { watched_ = face; }
  [[nodiscard]] FaceId watched() const { return watched_; }

  // `visit` must not change the rotation.
  template <class Visit>
  void for_each_around(ArcId first, Visit visit) const {
    ArcId arc = first;
    do {
      visit(arc);
      arc = clockwise(arc);
    } while (arc != first);
  }

  [[nodiscard]] FlatMesh flatten() const {
    FlatMesh flat{.tail_of_arc = std::vector<VertexId>(arcs_.size(), -1)};
    for (ArcId arc = 0; arc < arc_capacity(); ++arc) {
      if (!is_in_use(arc)) continue;
      if (flat.tail_of_arc[arc] < 0) {
        for_each_around(arc, [&](ArcId other) { flat.tail_of_arc[other] = flat.graph.vertices; });
        ++flat.graph.vertices;
      }
      flat.arc_of_dart.push_back(arc);
      if (is_backward(arc)) flat.graph.edges.push_back({flat.tail_of_arc[twin(arc)], flat.tail_of_arc[arc]});
    }
    return flat;
  }

 protected:
  struct Arc : Mark {
    ArcId next = -1;  // clockwise around the tail
    ArcId previous = -1;
    FaceId face = -1;  // on the left
  };

  void start_over(std::span<const ArcId> rotation) {
    arcs_.assign(rotation.size(), Arc{});
    free_segments_.clear();
    for (ArcId arc = 0; arc < arc_capacity(); ++arc) {
      link(arc, rotation[arc]);
      arcs_[arc].face = 0;
    }
    label_all_faces();
  }

  // Takes another embedding of `flat`. Where two edges then merely touch, each gets a node of degree 2 of its own, and
  // `parted` hears of an arc at each of the two.
  template <class IsCrossing, class Parted>
  void turn_to(const FlatMesh& flat, std::span<const DartId> rotation, IsCrossing is_crossing, Parted parted) {
    std::vector<ArcId> opposite(arcs_.size());
    for (const ArcId arc : flat.arc_of_dart) opposite[arc] = onward(twin(arc));
    for (DartId dart = 0; dart < size_of(rotation); ++dart)
      link(flat.arc_of_dart[dart], flat.arc_of_dart[rotation[dart]]);
    for (const ArcId arc : flat.arc_of_dart) {
      const ArcId other = onward(twin(arc));
      if (other == arc || clockwise(arc) != opposite[arc] || !is_crossing(arc)) continue;
      link(opposite[arc], arc);
      link(opposite[other], other);
      parted(arc, other);
    }
    label_all_faces();
  }

  [[nodiscard]] ArcId corner(ArcId around, FaceId face) const {
    while (left_of(around) != face) around = clockwise(around);
    return around;
  }

  ArcId new_segment() {
    if (free_segments_.empty()) {
      arcs_.resize(arcs_.size() + 2);
      return arc_capacity() - 2;
    }
    const ArcId arc = free_segments_.back();
    free_segments_.pop_back();
    return arc;
  }

  void free_segment(ArcId arc) {
    arcs_[arc].face = arcs_[twin(arc)].face = -1;
    free_segments_.push_back(arc & ~1);
  }

  void link(ArcId arc, ArcId successor) {
    arcs_[arc].next = successor;
    arcs_[successor].previous = arc;
  }

  // A negative successor makes `arc` the only one at its tail.
  void link_before(ArcId arc, ArcId successor) {
    if (successor >= 0) link(arcs_[successor].previous, arc);
    link(arc, successor < 0 ? arc : successor);
  }

  void unlink(ArcId arc) { link(arcs_[arc].previous, arcs_[arc].next); }

  // Merges the faces on its sides.
  void erase_segment(ArcId arc) {
    const FaceId kept = left_of(arc);
    if (const FaceId lost = left_of(twin(arc)); lost != kept) {
      label_face(twin(arc), kept);
      free_faces_.push_back(lost);
      if (watched_ == lost) watched_ = kept;
    }
    for (const ArcId side : {arc, twin(arc)}) {
      if (clockwise(side) != side) arc_of_face_[kept] = clockwise(side);
      unlink(side);
    }
    free_segment(arc);
  }

  // Joins the two segments at the tail of `arc`. Returns the arc whose place it takes.
  ArcId join_segments(ArcId arc) {
    const ArcId replaced = twin(clockwise(arc));
    take_place(replaced, arc);
    arc_of_face_[left_of(twin(arc))] = twin(arc);
    free_segment(replaced);
    return replaced;
  }

  // Ends `arc` at a new node in the middle of its segment. Returns the arc that goes on from there, whose twin takes
  // the place of that of `arc`.
  ArcId cut_segment(ArcId arc) {
    const ArcId rest = new_segment();
    take_place(twin(arc), twin(rest));
    arcs_[rest].face = left_of(arc);
    link(rest, twin(arc));
    link(twin(arc), rest);
    return rest;
  }

  // Adds a segment between the corners on the left of `from` and of `to`, which are in one face. Without a `from` it
  // starts at a new node.
  ArcId add_segment(ArcId from, ArcId to) {
    const ArcId arc = new_segment();
    const FaceId face = left_of(to);
    link_before(arc, from);
    link_before(twin(arc), to);
    arcs_[arc].face = arcs_[twin(arc)].face = face;
    arc_of_face_[face] = twin(arc);
    if (from >= 0) label_face(arc, new_face());
    return arc;
  }

  std::vector<Arc> arcs_;
  std::vector<ArcId> arc_of_face_;

 private:
  void take_place(ArcId old_arc, ArcId new_arc) {
    link_before(new_arc, old_arc);
    unlink(old_arc);
    arcs_[new_arc].face = left_of(old_arc);
    arc_of_face_[left_of(new_arc)] = new_arc;
  }

  FaceId new_face() {
    if (free_faces_.empty()) {
      arc_of_face_.push_back(-1);
      return face_capacity() - 1;
    }
    const FaceId face = free_faces_.back();
    free_faces_.pop_back();
    return face;
  }

  void label_face(ArcId start, FaceId face) {
    arc_of_face_[face] = start;
    ArcId arc = start;
    do {
      arcs_[arc].face = face;
      arc = next_on_face(arc);
    } while (arc != start);
  }

  void label_all_faces() {
    constexpr FaceId kUnlabelled = std::numeric_limits<FaceId>::max();
    arc_of_face_.clear();
    free_faces_.clear();
    for (Arc& arc : arcs_) arc.face = arc.face < 0 ? -1 : kUnlabelled;
    for (ArcId arc = 0; arc < arc_capacity(); ++arc) {
      if (left_of(arc) == kUnlabelled) label_face(arc, new_face());
    }
  }

  std::vector<ArcId> free_segments_;
  std::vector<FaceId> free_faces_;
  FaceId watched_ = -1;
};

}  // namespace uncross
