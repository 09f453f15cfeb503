// A corner becomes a parabola within a triangle that holds no point of the sketch. No piece can enter such a triangle,
// except at a crossing, and there two parabolas with no tangent direction in common meet once.
#include "picture/layout/curves.hpp"

#include <array>

#include "base/size.hpp"
#include "picture/layout/contacts.hpp"

namespace uncross {
namespace {

using Parabola = std::array<Point, 3>;

Point point_on(const Parabola& arc, double t) {
  return between(between(arc[0], arc[1], t), between(arc[1], arc[2], t), t);
}
Point tangent_of(const Parabola& arc, double t) { return 2 * between(arc[1] - arc[0], arc[2] - arc[1], t); }

Point meeting_point(const Parabola& a, const Parabola& b) {
  constexpr int kNewtonSteps = 4;
  double s = 0.5;
  double t = 0.5;
  for (int step = 0; step < kNewtonSteps; ++step) {
    const Point gap = point_on(b, t) - point_on(a, s);
    const Point along_a = tangent_of(a, s);
    const Point along_b = tangent_of(b, t);
    if (cross(along_a, along_b) == 0) return a[1];
    s = std::clamp(s + cross(gap, along_b) / cross(along_a, along_b), 0.0, 1.0);
    t = std::clamp(t + cross(gap, along_a) / cross(along_a, along_b), 0.0, 1.0);
  }
  return point_on(a, s);
}

class Smoother {
 public:
  explicit Smoother(const Sketch& sketch)
      : sketch_(sketch), around_(darts_by_tail(sketch.graph)), cut_(sketch.at.size(), 0.5) {}

  Layout run() {
    const int nodes = sketch_.skeleton.graph.vertices;
    Layout layout{.positions = {sketch_.at.begin(), sketch_.at.begin() + nodes}, .room = std::vector<double>(nodes, 1)};
    measure(layout);
    for (VertexId node = 0; node < nodes; ++node) {
      if (sketch_.role(node) != Role::kCrossing) continue;
      const DartId first = around_[node][0];
      if (!tangents_differ(first, sketch_.clockwise[first])) cut_[node] = 0;
      layout.positions[node] = meeting_point(corner(onward(first)), corner(onward(sketch_.clockwise[first])));
    }
    for (const Strand& strand : strands_of(sketch_)) layout.curves.push_back(curve_of(strand));
    return layout;
  }

 private:
  // The forward dart of the same edge at the same bend or crossing.
  static DartId onward(DartId dart) { return is_backward(dart) ? dart + 1 : dart; }

  [[nodiscard]] Parabola corner(DartId dart) const {
    const VertexId point = sketch_.graph.tail(dart);
    const Point at = sketch_.at[point];
    return {at + cut_[point] * sketch_.along(dart - 1), at, at + cut_[point] * sketch_.along(dart)};
  }

  // Each triangle is at most half as high as the nearest point is far, and its parabola leaves the pieces by half of
  // that.
  void measure(Layout& layout) {
    std::vector<double> gap_at(sketch_.graph.edges.size(), 1);
    Contacts(sketch_).near_pieces(1, [&](VertexId point, EdgeId piece) {
      const auto [u, v, weight] = sketch_.graph.edges[piece];
      const double gap = distance_to_segment(sketch_.at[point], sketch_.at[u], sketch_.at[v]);
      layout.clearance = std::min(layout.clearance, gap / 2);
      gap_at[piece] = std::min(gap_at[piece], gap);
      if (sketch_.role(point) == Role::kBend || is_on_edge_at(piece, point)) return;
      layout.room[point] = std::min(layout.room[point], 0.75 * gap);
    });
    for (const Edge& segment : sketch_.skeleton.graph.edges) {
      if (segment.u == segment.v) continue;
      for (const VertexId end : {segment.u, segment.v})
        layout.room[end] = std::min(layout.room[end], norm(sketch_.at[segment.u] - sketch_.at[segment.v]));
    }
    for (DartId dart = 2; dart < size_of(sketch_.clockwise); dart += 2) {
      const VertexId point = sketch_.graph.tail(dart);
      if (sketch_.role(point) != Role::kBend && sketch_.role(point) != Role::kCrossing) continue;
      const double height = distance_to_segment({}, sketch_.along(dart - 1), sketch_.along(dart));
      cut_[point] = std::min(cut_[point], 0.5 * std::min(gap_at[edge_of(dart)], gap_at[edge_of(dart) - 1]) / height);
    }
  }

  [[nodiscard]] bool is_on_edge_at(EdgeId piece, VertexId node) const {
    return sketch_.skeleton.graph.edges[sketch_.segment_of[piece]].has(node);
  }

  [[nodiscard]] bool tangents_differ(DartId a, DartId b) const {
    constexpr double kLeastSine = 0.02;
    double least = 1;
    double most = -1;
    for (const Point first : {sketch_.along(onward(a)), -sketch_.along(onward(a) - 1)}) {
      for (const Point second : {sketch_.along(onward(b)), -sketch_.along(onward(b) - 1)}) {
        least = std::min(least, cross(unit(first), unit(second)));
        most = std::max(most, cross(unit(first), unit(second)));
      }
    }
    return least > kLeastSine || most < -kLeastSine;
  }

  [[nodiscard]] Curve curve_of(const Strand& strand) const {
    Curve curve{sketch_.at[strand.points.front()]};
    const auto line_to = [&](Point to) {
      const Point from = curve.back();
      curve.insert(curve.end(), {between(from, to, 1.0 / 3), between(from, to, 2.0 / 3), to});
    };
    const EdgeId end = sketch_.is_taut[strand.begin] ? 0 : sketch_.first_piece[strand.end];
    bool is_at_middle = false;  // of the piece before the next corner
    for (EdgeId piece = sketch_.first_piece[strand.begin] + 1; piece < end; ++piece) {
      const double cut = cut_[sketch_.graph.edges[piece].u];
      const auto [from, apex, to] = corner(2 * piece);
      if (!is_at_middle || cut < 0.5) line_to(from);
      if (cut > 0) curve.insert(curve.end(), {between(from, apex, 2.0 / 3), between(to, apex, 2.0 / 3), to});
      is_at_middle = cut == 0.5;
    }
    line_to(sketch_.at[strand.points.back()]);
    return curve;
  }

  const Sketch& sketch_;
  Lists around_;
  std::vector<double> cut_;  // for each point, the share of its pieces that its parabolas replace
};

}  // namespace

Layout smoothed(const Sketch& sketch) { return Smoother(sketch).run(); }

bool is_straight(const Curve& curve) { return curve.size() == 4; }

std::vector<Point> flattened(const Curve& curve) {
  constexpr int kSteps = 3;  // odd, since arcs often cross at their middles
  if (is_straight(curve)) return {curve.front(), curve.back()};
  std::vector<Point> points{curve.front()};
  for (int i = 0; i + 3 < size_of(curve); i += 3) {
    const bool is_line = distance_to_segment(curve[i + 1], curve[i], curve[i + 3]) < 1e-9;
    for (int step = 1; step < kSteps && !is_line; ++step) {
      const double t = static_cast<double>(step) / kSteps;
      points.push_back(between(point_on({curve[i], curve[i + 1], curve[i + 2]}, t),
                               point_on({curve[i + 1], curve[i + 2], curve[i + 3]}, t), t));
    }
    points.push_back(curve[i + 3]);
  }
  return points;
}

}  // namespace uncross
