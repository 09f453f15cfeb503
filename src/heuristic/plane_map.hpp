// A planarization that edges can be taken out of and put into, in time proportional to the faces they touch.
#pragma once

#include <span>
#include <vector>

#include "uncross/drawing.hpp"

namespace uncross {

using ArcId = int;  // a dart of the planarization; arcs 2s and 2s + 1 are the two directions of segment s
using FaceId = int;

// The drawn edges must stay connected. Costs are doubles and only steer: an uncrossable edge is merely very heavy.
class PlaneMap {
 public:
  // `graph` outlives the map, and has no loops.
  explicit PlaneMap(const Graph& graph);

  // Starts over with `edges` alone, embedded by `clockwise`, in which edges[i] has darts 2i and 2i + 1.
  void reset(std::span<const EdgeId> edges, std::span<const DartId> clockwise);

  void remove(EdgeId edge);
  // Draws `dart` from a corner of its tail in face `start`, across the arcs of `crossed` (each with the current
  // face on its left), to a corner of its head. The tail may have no drawn edge yet; the head must have one.
  void insert(DartId dart, FaceId start, std::span<const ArcId> crossed);

  // Requires: every edge is drawn.
  [[nodiscard]] Drawing drawing() const;

  [[nodiscard]] double cost() const { return cost_; }
  [[nodiscard]] bool crosses_uncrossable() const { return forbidden_ > 0; }
  [[nodiscard]] double weight(EdgeId edge) const { return weights_[edge]; }
  [[nodiscard]] int face_capacity() const { return static_cast<int>(arc_of_face_.size()); }
  // -1 for a vertex without drawn edges.
  [[nodiscard]] ArcId arc_at(VertexId vertex) const { return arc_of_vertex_[vertex]; }
  [[nodiscard]] ArcId arc_of(FaceId face) const { return arc_of_face_[face]; }
  [[nodiscard]] ArcId clockwise(ArcId arc) const { return arcs_[arc].next; }
  [[nodiscard]] ArcId next_on_face(ArcId arc) const { return arcs_[twin(arc)].next; }
  [[nodiscard]] FaceId left_of(ArcId arc) const { return arcs_[arc].face; }
  [[nodiscard]] double weight_of_arc(ArcId arc) const { return weights_[edge_of(arcs_[arc].owner)]; }

 private:
  struct Arc {
    ArcId next = -1;  // clockwise around the tail
    ArcId previous = -1;
    FaceId face = -1;   // on the left
    DartId owner = -1;  // the dart of the graph that this arc runs along
  };

  [[nodiscard]] bool starts_at_vertex(ArcId arc) const { return first_arc_[arcs_[arc].owner] == arc; }
  [[nodiscard]] ArcId corner(VertexId vertex, FaceId face) const;
  void count_crossing(EdgeId edge, ArcId arc, int change);
  ArcId new_segment(DartId owner);
  FaceId new_face();
  void label_face(ArcId start, FaceId face);
  void link_before(ArcId arc, ArcId successor);
  void unlink(ArcId arc);
  void replace(ArcId old_arc, ArcId new_arc);
  void delete_segment(ArcId arc);
  void dissolve(ArcId arc);
  ArcId split(ArcId arc);
  ArcId connect(DartId owner, ArcId from, ArcId to);

  const Graph& graph_;
  std::vector<double> weights_;
  std::vector<Arc> arcs_;
  std::vector<ArcId> first_arc_;  // for each dart of the graph, or -1
  std::vector<ArcId> arc_of_vertex_;
  std::vector<ArcId> arc_of_face_;
  std::vector<ArcId> free_segments_;
  std::vector<FaceId> free_faces_;
  double cost_ = 0;
  int forbidden_ = 0;  // crossings of uncrossable edges
};

}  // namespace uncross
