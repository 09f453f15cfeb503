// What makes a sketch ugly, as a number: long, bent or crowded edges, and narrow angles.
#pragma once

#include <array>
#include <vector>

#include "picture/layout/contacts.hpp"
#include "picture/layout/sparse_system.hpp"

namespace uncross {

// The slope of the energy, and a positive definite stand-in for its curvature (Gauss-Newton).
struct Slopes {
  explicit Slopes(int points) : gradient(points), curvature(points) {}

  std::vector<Point> gradient;
  SparseSystem curvature;
};

class Energy {
 public:
  // Both outlive this object.
  Energy(const Sketch& sketch, Contacts& contacts);

  // At the sketch's current positions. Adds to `slopes` unless that is null.
  double evaluate(Slopes* slopes);

 private:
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

  static Term barrier(double gap, double range, double weight);
  template <std::size_t kSize>
  void add(const Term& term, const std::array<VertexId, kSize>& points, const std::array<Point, kSize>& gradients);
  void list_angles_at(DartId dart, int degree);
  void stretch(EdgeId piece);
  void bend(const Angle& angle);
  void repel_nodes(VertexId a, VertexId b);
  void repel_piece(VertexId point, EdgeId piece);

  const Sketch& sketch_;
  Contacts& contacts_;
  std::vector<Angle> angles_;
  std::vector<EdgeId> segment_of_bend_;
  double total_ = 0;
  Slopes* slopes_ = nullptr;
};

}  // namespace uncross
