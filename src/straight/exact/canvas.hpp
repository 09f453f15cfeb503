// A graph with straight edges between whole coordinates.
#pragma once

#include <span>
#include <vector>

#include "base/stop.hpp"
#include "straight/exact/box_tree.hpp"
#include "straight/exact/predicates.hpp"

namespace uncross {

class Canvas {
 public:
  // A vertex on another one, or on an edge that does not end there.
  struct Clash {
    VertexId vertex = 0;
    Edge with;  // a loop for a vertex
  };

  // `graph` outlives the canvas. Its loops are ignored, and its edges are within twice kGridReach.
  Canvas(const Graph& graph, std::vector<GridPoint> at);

  [[nodiscard]] const Graph& graph() const { return graph_; }
  [[nodiscard]] const std::vector<GridPoint>& at() const { return at_; }
  [[nodiscard]] std::span<const DartId> darts_at(VertexId v) const { return darts_[v]; }
  void move(VertexId v, GridPoint to);

  // Calls on_edge(e) and on_vertex(v) for those whose boxes meet this one.
  template <class OnEdge, class OnVertex>
  void near(const Box& box, OnEdge on_edge, OnVertex on_vertex) const {
    tree_.near(box,
               [&](int item) { item < graph_.edge_count() ? on_edge(item) : on_vertex(item - graph_.edge_count()); });
  }

  // At most one for each vertex. Throws Stopped.
  [[nodiscard]] std::vector<Clash> clashes(const Stop& stop = {}) const;

  // Calls visit(e, f) for each pair that crosses, with e < f. Throws Stopped.
  template <class Visit>
  void for_each_crossing(const Stop& stop, Visit visit) const {
    for (EdgeId e = 0; e < graph_.edge_count(); ++e) {
      if (e % kBetweenClocks == kBetweenClocks - 1) stop.check();
      const GridPoint a = at_[graph_.edges[e].u];
      const GridPoint b = at_[graph_.edges[e].v];
      tree_.near(box_around(a, b), [&](int f) {
        if (f > e && f < graph_.edge_count() && segments_cross(a, b, at_[graph_.edges[f].u], at_[graph_.edges[f].v]))
          visit(e, f);
      });
    }
  }

 private:
  static constexpr int kBetweenClocks = 64;  // edges or vertices

  const Graph& graph_;
  Lists darts_;
  std::vector<GridPoint> at_;
  BoxTree tree_;  // of the edges, and then the vertices
};

}  // namespace uncross
