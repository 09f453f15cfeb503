#include "straight/spreading.hpp"

#include "base/size.hpp"
#include "picture/layout/contacts.hpp"
#include "picture/layout/relax.hpp"

namespace uncross {
namespace {

class StraightEnergy : public Objective {
 public:
  // Throws Stopped, also if there are far too many crossings.
  StraightEnergy(const Canvas& canvas, const std::vector<Point>& at, const std::vector<bool>& is_fixed,
                 const Stop& stop)
      : Objective(at), graph_(canvas.graph()), at_(at), is_fixed_(is_fixed) {
    for (VertexId v = 0; v < graph_.vertices; ++v) list_angles_at(v, canvas.darts_at(v));
    canvas.for_each_crossing(stop, [&](EdgeId e, EdgeId f) {
      if (size_of(crossings_) > room()) throw Stopped();
      crossings_.push_back({e, f});
    });
  }

  [[nodiscard]] bool is_fixed(VertexId v) const override { return is_fixed_[v]; }

  [[nodiscard]] double first_touch(std::span<const Point> motion, double horizon) override {
    const auto swept = [&](VertexId v) { return Box().add(at_[v]).add(at_[v] + horizon * motion[v]); };
    const BoxTree tree = tree_of(swept);
    double first = kFar;
    for (const Edge& edge : graph_.edges) {
      tree.near(swept(edge.u).add(swept(edge.v)), [&](VertexId v) {
        if (edge.has(v)) return;
        first = std::min(first, time_of_touch(at_[v] - at_[edge.u], motion[v] - motion[edge.u],
                                              at_[edge.v] - at_[edge.u], motion[edge.v] - motion[edge.u]));
      });
    }
    if (first > horizon) return kFar;
    return first;
  }

  // Whether a step would take long, for all the vertices and crossings that it would couple.
  [[nodiscard]] bool is_crowded() const {
    const BoxTree tree = tree_of([&](VertexId v) { return Box().add(at_[v]); });
    std::int64_t left = room() - std::ssize(crossings_);
    for (VertexId v = 0; v < graph_.vertices && left > 0; ++v)
      tree.near(Box().add(at_[v]).grown(1.5), [&](VertexId /*other*/) { --left; });
    return left <= 0;
  }

 private:
  [[nodiscard]] std::int64_t room() const { return 100'000 + 60 * std::int64_t{graph_.vertices}; }

  template <class BoxOf>
  [[nodiscard]] BoxTree tree_of(BoxOf box_of) const {
    std::vector<Box> boxes(graph_.vertices);
    for (VertexId v = 0; v < graph_.vertices; ++v) boxes[v] = box_of(v);
    return BoxTree(boxes);
  }

  void list_angles_at(VertexId v, std::span<const DartId> darts) {
    std::vector<std::pair<double, VertexId>> around;
    for (const DartId dart : darts) {
      const Point way = at_[graph_.head(dart)] - at_[v];
      around.emplace_back(-std::atan2(way.y, way.x), graph_.head(dart));
    }
    std::ranges::sort(around);
    for (int i = 0, degree = size_of(around); i < degree && degree > 1; ++i)
      angles_.push_back(among(degree, {v, around[i].second, around[(i + 1) % degree].second}));
  }

  void open_crossing(const Edge& one, const Edge& other) {
    constexpr double kAngleRange = 1.0;
    constexpr double kWeight = 0.3;
    const Point a = at_[one.v] - at_[one.u];
    const Point b = at_[other.v] - at_[other.u];
    const double gap = std::atan2(std::abs(cross(a, b)), std::abs(dot(a, b)));
    if (gap >= kAngleRange) return;
    const double sign = cross(a, b) * dot(a, b) > 0 ? 1 : -1;
    const Point first = -sign / dot(a, a) * left_of(a);
    const Point second = sign / dot(b, b) * left_of(b);
    add<4>(barrier(gap, kAngleRange, kWeight), {one.u, one.v, other.u, other.v}, {-first, first, -second, second});
  }

  void add_terms() override {
    const BoxTree tree = tree_of([&](VertexId v) { return Box().add(at_[v]); });
    for (const Edge& edge : graph_.edges) {
      stretch(edge, 1, 1);
      tree.near(Box().add(at_[edge.u]).add(at_[edge.v]).grown(kVertexClearance), [&](VertexId v) {
        if (!edge.has(v)) repel_from_piece(v, edge, kVertexClearance);
      });
    }
    for (VertexId v = 0; v < graph_.vertices; ++v) {
      tree.near(Box().add(at_[v]).grown(kNodeRange), [&](VertexId w) {
        if (w < v) repel_points(w, v, 1);
      });
    }
    for (const Angle& angle : angles_) bend(angle);
    for (const auto [e, f] : crossings_) open_crossing(graph_.edges[e], graph_.edges[f]);
  }

  const Graph& graph_;
  const std::vector<Point>& at_;
  const std::vector<bool>& is_fixed_;
  std::vector<Angle> angles_;
  std::vector<Crossing> crossings_;
};

}  // namespace

Spread spread(const Canvas& canvas, const std::vector<bool>& is_fixed, double unit, int steps, const Stop& stop) {
  constexpr double kTolerance = 1e-4;
  Spread result;
  for (const GridPoint point : canvas.at()) result.at.push_back(1 / unit * as_point(point));
  try {
    StraightEnergy energy(canvas, result.at, is_fixed, stop);
    if (energy.is_crowded()) return {};
    result.energy = relax(result.at, energy, steps, kTolerance, stop);
  } catch (const Stopped&) {
    return {};
  }
  for (Point& point : result.at) point = unit * point;
  return result;
}

}  // namespace uncross
