// A planarization that edges can be taken out of and put into, in time proportional to the faces they touch.
#pragma once

#include <span>
#include <vector>

#include "graph/prices.hpp"
#include "solver/upper/mesh.hpp"
#include "solver/upper/wiring.hpp"

namespace uncross {

struct Owned {
  DartId owner = -1;  // the dart of the graph that the arc runs along
};

// The drawn edges must stay connected. Costs are doubles and only steer: an uncrossable edge is merely very heavy.
class PlaneMap : public Mesh<Owned> {
 public:
  // With members, every crossing costs this much more, so that the free ones stay few.
  static constexpr double kToll = 1.0 / 128;

  // `graph` has no loops. Both outlive the map.
  explicit PlaneMap(const Graph& graph, Members members = {});

  // Starts over with `edges` alone, embedded by `rotation`, in which edges[i] has darts 2i and 2i + 1.
  void reset(std::span<const EdgeId> edges, std::span<const DartId> rotation);
  // Starts over with a whole drawing, all of whose arcs are in use.
  void reset(const Wiring& wiring);
  // Takes another embedding of flatten(). Crossings that become touchings vanish.
  void reembed(const FlatMesh& flat, std::span<const DartId> rotation);

  // Returns the total weight of the edges that it crossed.
  double remove(EdgeId edge);
  // Draws `dart` from a corner of its tail in face `start`, across the arcs of `crossed` (each with the current
  // face on its left), to a corner of its head. The tail may have no drawn edge yet; the head must have one.
  void insert(DartId dart, FaceId start, std::span<const ArcId> crossed);

  // Both require that every edge is drawn.
  [[nodiscard]] Drawing drawing() const { return drawing_of(*this, first_arc_); }
  void copy_to(Wiring& wiring) const;

  [[nodiscard]] double cost() const { return cost_; }
  [[nodiscard]] double cost_without_tolls() const { return members_.empty() ? cost_ : cost_ - kToll * crossings_; }
  [[nodiscard]] int crossings() const { return crossings_; }
  [[nodiscard]] bool crosses_uncrossable() const { return forbidden_ > 0; }
  [[nodiscard]] bool is_crossed(EdgeId edge) const { return !starts_at_vertex(twin(first_arc_[2 * edge])); }
  [[nodiscard]] bool has_members() const { return !members_.empty(); }
  // A crossing costs the weight of `edge` times its price.
  [[nodiscard]] double weight(EdgeId edge) const { return weights_[edge]; }
  [[nodiscard]] double price(EdgeId edge, ArcId crossed) const {
    return members_.empty() ? weights_[edge_on(crossed)] : kToll + shared_graphs(members_, edge, edge_on(crossed));
  }
  [[nodiscard]] EdgeId edge_on(ArcId arc) const { return edge_of(arcs_[arc].owner); }
  [[nodiscard]] DartId dart_on(ArcId arc) const { return arcs_[arc].owner; }
  template <class Visit>
  void for_each_along(DartId dart, Visit visit) const {
    for (ArcId arc = first_arc_[dart];; arc = onward(arc)) {
      visit(arc);
      if (twin(arc) == first_arc_[twin(dart)]) return;
    }
  }
  // -1 for a vertex without drawn edges.
  [[nodiscard]] ArcId arc_at(VertexId vertex) const { return arc_of_vertex_[vertex]; }

 private:
  [[nodiscard]] bool starts_at_vertex(ArcId arc) const { return first_arc_[arcs_[arc].owner] == arc; }
  void count_crossing(EdgeId edge, ArcId arc, int change);
  void own(ArcId arc, DartId owner);
  void hand_over(ArcId old_arc, ArcId new_arc);
  void delete_segment(ArcId arc);
  void dissolve(ArcId arc) { hand_over(join_segments(arc), arc); }

  const Graph* graph_;
  Members members_;
  std::vector<double> weights_;
  std::vector<ArcId> first_arc_;  // for each dart of the graph, or -1
  std::vector<ArcId> arc_of_vertex_;
  double cost_ = 0;
  int crossings_ = 0;
  int forbidden_ = 0;  // crossings of uncrossable edges
};

}  // namespace uncross
