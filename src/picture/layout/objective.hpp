// What makes points and the straight pieces between them ugly, as a sum of terms with their slopes.
#pragma once

#include <array>
#include <span>
#include <vector>

#include "picture/layout/sparse_system.hpp"

namespace uncross {

// The slope of the energy, and a positive definite stand-in for its curvature (Gauss-Newton).
struct Slopes {
  explicit Slopes(int points) : gradient(points), curvature(points) {}

  std::vector<Point> gradient;
  SparseSystem curvature;
};

class Objective {
 public:
  // `at` outlives this object, and may change.
  explicit Objective(const std::vector<Point>& at) : at_(at) {}
  virtual ~Objective() = default;

  // At the current positions. Adds to `slopes` unless that is null.
  double evaluate(Slopes* slopes);
  // The share of `motion` at which a point first touches a piece. Infinite if that does not happen up to `horizon`.
  [[nodiscard]] virtual double first_touch(std::span<const Point> motion, double horizon) = 0;
  [[nodiscard]] virtual bool is_fixed(VertexId /*point*/) const { return false; }

 protected:
  // Ranges and weights are chosen by eye. A segment of length 1 pulls with a force of about 1.
  static constexpr double kNodeRange = 3.5;
  static constexpr double kVertexClearance = 0.8;

  // A function of one length or angle.
  struct Term {
    double value = 0;
    double slope = 0;
    double curvature = 0;
  };
  // The angle from one piece clockwise to another at the same point.
  struct Angle {
    std::array<VertexId, 3> points{};  // the apex comes first
    double ideal = 0;
    double weight = 0;
    double least = 0;  // below this it counts as narrow
  };

  virtual void add_terms() = 0;

  static Term barrier(double gap, double range, double weight);
  // One of the angles between the neighbouring edges at a vertex.
  static Angle among(int degree, const std::array<VertexId, 3>& points);
  template <std::size_t kSize>
  void add(const Term& term, const std::array<VertexId, kSize>& points, const std::array<Point, kSize>& gradients) {
    total_ += term.value;
    if (slopes_ == nullptr) return;
    for (std::size_t i = 0; i < kSize; ++i) {
      slopes_->gradient[points[i]] = slopes_->gradient[points[i]] + term.slope * gradients[i];
      for (std::size_t j = 0; j <= i && term.curvature > 0; ++j)
        slopes_->curvature.add(points[i], points[j], term.curvature, gradients[i], gradients[j]);
    }
  }
  // One of the `pieces` of a segment.
  void stretch(const Edge& piece, double rest, double pieces);
  void bend(const Angle& angle);
  void repel_points(VertexId a, VertexId b, double room);
  void repel_from_piece(VertexId point, const Edge& piece, double range);

 private:
  const std::vector<Point>& at_;
  double total_ = 0;
  Slopes* slopes_ = nullptr;
};

}  // namespace uncross
