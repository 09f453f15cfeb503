#include "picture/layout/circle_packing.hpp"

#include "base/size.hpp"
#include "picture/layout/sparse_system.hpp"

namespace uncross {
namespace {

// Newton's method on the logarithms of the radii, until the angles around each point sum to a full turn.
class Packing {
 public:
  explicit Packing(const Triangulation& mesh)
      : weights(mesh.triangles.size() - mesh.rim.size()),
        mesh_(mesh),
        logarithms_(mesh.points, 0),
        is_fixed_(mesh.points, false) {
    for (const VertexId v : mesh.rim) is_fixed_[v] = true;
    is_fixed_[mesh.pole] = true;
    for (VertexId v = 0; v < mesh.pole; ++v) logarithms_[v] = std::log(std::max(1.0, mesh.spokes[v] / 6.0));
    measure();
  }

  // False once that gains little.
  bool improve() {
    constexpr double kMostChange = 1.5;  // of the logarithm of the ratio of two neighbours
    constexpr double kEnough = 0.2;
    SparseSystem system(mesh_.points);
    for (VertexId v = 0; v < mesh_.points; ++v) system.add(v, v, is_fixed_[v] ? 1 : 0);
    for_each_side([&](VertexId u, VertexId v, double weight) {
      system.add(u, u, weight);
      system.add(v, v, weight);
      if (!is_fixed_[u] && !is_fixed_[v]) system.add(u, v, -weight);
    });
    const auto step = system.solve_isotropic(excess_);
    if (!step) return false;
    double change = 0;
    for_each_side([&](VertexId u, VertexId v, double /*weight*/) {
      change = std::max(change, std::abs((*step)[u].x - (*step)[v].x));
    });
    for (VertexId v = 0; v < mesh_.points; ++v)
      logarithms_[v] += kMostChange / std::max(change, kMostChange) * (*step)[v].x;
    measure();
    return change > kEnough;
  }

  SideWeights weights;

 private:
  template <class Visit>
  void for_each_side(Visit visit) const {
    for (int t = 0; t < size_of(weights); ++t) {
      for (int i = 0; i < 3; ++i) visit(mesh_.triangles[t][i], mesh_.triangles[t][(i + 1) % 3], weights[t][i]);
    }
  }

  void measure() {
    excess_.assign(mesh_.points, {-2 * kPi, 0});
    for (int t = 0; t < size_of(weights); ++t) {
      const auto& corners = mesh_.triangles[t];
      std::array<double, 3> radii{};
      for (int i = 0; i < 3; ++i) radii[i] = std::exp(logarithms_[corners[i]] - logarithms_[corners[0]]);
      const double inradius = std::sqrt(radii[0] * radii[1] * radii[2] / (radii[0] + radii[1] + radii[2]));
      for (int i = 0; i < 3; ++i) {
        excess_[corners[i]].x += 2 * std::atan(inradius / radii[i]);
        weights[t][i] = inradius / (radii[i] + radii[(i + 1) % 3]);
      }
    }
    for (VertexId v = 0; v < mesh_.points; ++v) excess_[v].x = is_fixed_[v] ? 0 : excess_[v].x;
  }

  const Triangulation& mesh_;
  std::vector<double> logarithms_;
  std::vector<bool> is_fixed_;
  std::vector<Point> excess_;  // of each point's angles, in x
};

}  // namespace

SideWeights packing_weights(const Triangulation& mesh, const Stop& stop) {
  constexpr int kMostSteps = 20;
  Packing packing(mesh);
  for (int step = 0; step < kMostSteps && !stop.reached() && packing.improve();) ++step;
  return std::move(packing.weights);
}

}  // namespace uncross
