// Finds the points and pieces of a sketch that are near each other. Only those on a common face can ever touch.
#pragma once

#include <algorithm>
#include <span>
#include <vector>

#include "picture/layout/sketch.hpp"

namespace uncross {

// When p + t dp first lies on the segment from the origin to b + t db; infinite if never.
[[nodiscard]] double time_of_touch(Point p, Point dp, Point b, Point db);

class Contacts {
 public:
  // `sketch` outlives this object, and may change its positions.
  explicit Contacts(const Sketch& sketch);

  // Calls visit(point, piece) for all pairs within `range` and some more, but not for the ends of the piece.
  template <class Visit>
  void near_pieces(double range, Visit visit) {
    scan([&](int /*face*/, VertexId point) { return Box().add(sketch_.at[point]); }, range, visit);
  }

  // Calls visit(node, node) once for each pair within `range`, and some more.
  template <class Visit>
  void near_nodes(double range, Visit visit) {
    const std::vector<Point>& at = sketch_.at;
    for (int face = 0; face < nodes_.size(); ++face) {
      const std::span<int> nodes = nodes_[face];
      std::sort(nodes.begin(), nodes.end(), [&](VertexId a, VertexId b) { return at[a].x < at[b].x; });
      for (auto a = nodes.begin(); a != nodes.end(); ++a) {
        for (auto b = a + 1; b != nodes.end() && at[*b].x - at[*a].x < range; ++b) {
          if (std::abs(at[*b].y - at[*a].y) < range) visit(*a, *b);
        }
      }
    }
  }

  // For each point, the share of `motion` at which it first touches a piece, or its piece is touched. Infinite if that
  // does not happen up to `horizon`.
  [[nodiscard]] std::vector<double> first_touches(std::span<const Point> motion, double horizon);

 private:
  struct Item {
    Box box;
    VertexId point = 0;
  };

  template <class BoxOf, class Visit>
  void scan(BoxOf box_of, double range, Visit visit) {
    for (int face = 0; face < points_.size(); ++face) {
      items_.clear();
      double widest = 0;
      for (const VertexId point : points_[face])
        widest = std::max(widest, items_.emplace_back(Item{box_of(face, point), point}).box.size().x);
      std::sort(items_.begin(), items_.end(), [](const Item& a, const Item& b) { return a.box.low.x < b.box.low.x; });
      for (const EdgeId piece : pieces_[face]) {
        const Edge& ends = sketch_.graph.edges[piece];
        const Box box = box_of(face, ends.u).add(box_of(face, ends.v)).grown(range);
        auto item = std::partition_point(items_.begin(), items_.end(),
                                         [&](const Item& a) { return a.box.low.x < box.low.x - widest; });
        for (; item != items_.end() && item->box.low.x <= box.high.x; ++item) {
          if (item->box.meets(box) && !ends.has(item->point)) visit(item->point, piece);
        }
      }
    }
  }

  const Sketch& sketch_;
  Lists points_;  // for each face, each once
  Lists nodes_;
  Lists pieces_;
  std::vector<Item> items_;
};

}  // namespace uncross
