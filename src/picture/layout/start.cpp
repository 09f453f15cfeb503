#include "picture/layout/start.hpp"

#include <optional>

#include "base/size.hpp"
#include "picture/layout/circle_packing.hpp"
#include "picture/layout/grid.hpp"
#include "picture/layout/sparse_system.hpp"
#include "picture/layout/triangulation.hpp"

namespace uncross {
namespace {

// The triangles but those at the pole, with the rim on a circle.
class Membrane {
 public:
  Membrane(const Triangulation& mesh, SideWeights weights)
      : mesh_(mesh), weights_(std::move(weights)), fixed_(mesh.points) {
    for (int i = 0; i < size_of(mesh.rim); ++i) fixed_[mesh.rim[i]] = heading(-2 * kPi * i / size_of(mesh.rim));
    fixed_[mesh.pole] = Point();
  }

  [[nodiscard]] std::optional<std::vector<Point>> solve() const {
    SparseSystem system(mesh_.points);
    std::vector<Point> right(mesh_.points);
    for (VertexId v = 0; v < mesh_.points; ++v) {
      system.add(v, v, fixed_[v] ? 1 : 0);
      right[v] = fixed_[v].value_or(Point());
    }
    for (int t = 0; t < size_of(weights_); ++t) {
      for (int i = 0; i < 3; ++i)
        add_spring(mesh_.triangles[t][i], mesh_.triangles[t][(i + 1) % 3], weights_[t][i], system, right);
    }
    return system.solve_isotropic(right);
  }

  // The least height of a triangle; not positive if one is turned over.
  [[nodiscard]] double narrowest(const std::vector<Point>& at) const {
    double least = kFar;
    for (int t = 0; t < size_of(weights_); ++t) {
      const auto [a, b, c] = mesh_.triangles[t];
      const double height = cross(at[b] - at[a], at[c] - at[a]) / (norm(at[b] - at[a]) + norm(at[c] - at[a]));
      least = height > 0 ? std::min(least, height) : 0;
    }
    return least;
  }

  // Small triangles pull less, and so grow.
  void reweight(const std::vector<Point>& at) {
    std::vector<double> area(mesh_.points, 0);
    std::vector<int> count(mesh_.points, 0);
    for (int t = 0; t < size_of(weights_); ++t) {
      const auto [a, b, c] = mesh_.triangles[t];
      for (const VertexId v : mesh_.triangles[t]) {
        area[v] += std::abs(cross(at[b] - at[a], at[c] - at[a]));
        ++count[v];
      }
    }
    for (int t = 0; t < size_of(weights_); ++t) {
      double around = 0;
      for (const VertexId v : mesh_.triangles[t]) around += area[v] / count[v];
      for (double& weight : weights_[t]) weight *= std::sqrt(std::max(1e-20, around * size_of(weights_) / (6 * kPi)));
    }
  }

 private:
  void add_spring(VertexId u, VertexId v, double weight, SparseSystem& system, std::vector<Point>& right) const {
    for (const auto& [end, other] : {std::pair(u, v), std::pair(v, u)}) {
      if (fixed_[end]) continue;
      system.add(end, end, weight);
      if (fixed_[other]) right[end] = right[end] + weight * *fixed_[other];
    }
    if (!fixed_[u] && !fixed_[v]) system.add(u, v, -weight);
  }

  const Triangulation& mesh_;
  SideWeights weights_;
  std::vector<std::optional<Point>> fixed_;
};

}  // namespace

void place_first(Sketch& sketch, DartId outside, const Stop& stop) {
  constexpr int kRounds = 5;
  constexpr int kRoundsForDeepNests = 30;  // while no start is wide enough
  constexpr double kNarrowest = 1e-10;
  const Triangulation mesh = triangulate(sketch, sketch.faces.left_of[sketch.start_of(outside)]);
  Membrane membrane(mesh, packing_weights(mesh, stop));
  std::vector<Point> best;
  double widest = kNarrowest;
  for (int round = 0; round < (best.empty() ? kRoundsForDeepNests : kRounds) && (round == 0 || !stop.reached());
       ++round) {
    const auto at = membrane.solve();
    if (!at) break;
    if (const double narrowest = membrane.narrowest(*at); narrowest > widest) {
      widest = narrowest;
      best = *at;
    }
    membrane.reweight(*at);
  }
  if (best.empty()) best = grid_positions(mesh);
  Box box;
  for (VertexId v = 0; v < sketch.graph.vertices; ++v) box.add(best[v]);
  const double scale = 2 * std::sqrt(sketch.skeleton.graph.vertices) / std::max(box.size().x, box.size().y);
  for (VertexId v = 0; v < sketch.graph.vertices; ++v) sketch.at[v] = scale * best[v];
}

}  // namespace uncross
