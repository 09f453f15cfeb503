#include "straight/patch.hpp"

#include <algorithm>

namespace uncross {
namespace {

double cost_on(const Canvas& canvas, const std::vector<double>& weights, const Stop& stop) {
  double cost = 0;
  canvas.for_each_crossing(stop, [&](EdgeId e, EdgeId f) { cost += weights[e] * weights[f]; });
  return cost;
}

GridPoint clamped_to_grid(Point p) {
  constexpr auto kReach = static_cast<double>(kGridReach);
  const auto clamped = [&](double value) { return std::isnan(value) ? 0 : std::clamp(value, -kReach, kReach); };
  return nearest_on_grid({clamped(p.x), clamped(p.y)});
}

}  // namespace

Placement Patch::placed(const std::vector<Point>& at, Rng& rng, const Stop& stop) const {
  Box box;
  for (const Point point : at) box.add(point);
  // The rest of the grid is for vertices that want to move out. With more, hubs would leave all others in a speck.
  constexpr double kShareOfGrid = 0.75;
  const double scale = has_pins ? 1 : kShareOfGrid * 2 * kGridReach / std::max({box.size().x, box.size().y, 1e-100});
  const Point centre = has_pins ? Point() : between(box.low, box.high, 0.5);
  std::vector<GridPoint> rounded(at.size());
  for (VertexId v = 0; v < graph.vertices; ++v)
    rounded[v] = clamped_to_grid(is_pinned[v] ? *given[v] : scale * (at[v] - centre));
  Canvas canvas(graph, std::move(rounded));
  for (int round = 1;; ++round) {
    const std::vector<Canvas::Clash> clashes = canvas.clashes(stop);
    if (clashes.empty()) return {canvas.at(), cost_on(canvas, weights, stop)};
    stop.check();
    for (const auto& [vertex, with] : clashes) {
      for (const VertexId v : {vertex, with.u, with.v}) {
        if (is_pinned[v]) continue;
        const Point nudge = std::pow(4, std::min(round, 12)) * rng.unit() * heading(2 * kPi * rng.unit());
        canvas.move(v, clamped_to_grid(as_point(canvas.at()[v]) + nudge));
        break;
      }
    }
  }
}

double Patch::cost_of(const std::vector<GridPoint>& at, const Stop& stop) const {
  const Canvas canvas(graph, at);
  return canvas.clashes(stop).empty() ? cost_on(canvas, weights, stop) : kFar;
}

}  // namespace uncross
