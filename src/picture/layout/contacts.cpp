#include "picture/layout/contacts.hpp"

#include <utility>

namespace uncross {

double time_of_touch(Point p, Point dp, Point b, Point db) {
  constexpr double kSlack = 1e-2;
  const double c0 = cross(b, p);
  const double c1 = cross(b, dp) + cross(db, p);
  const double c2 = cross(db, dp);
  const double half = -(c1 + std::copysign(std::sqrt(std::max(0.0, c1 * c1 - 4 * c2 * c0)), c1)) / 2;
  const bool has_roots = c1 * c1 >= 4 * c2 * c0;
  // Points that stay in line with the segment can only come in over an end.
  const auto nearest_pass = [](Point from, Point by) { return -dot(from, by) / dot(by, by); };
  double first = kFar;
  for (const double t :
       {has_roots ? c0 / half : -1, has_roots ? half / c2 : -1, nearest_pass(p, dp), nearest_pass(p - b, dp - db)}) {
    if (!(t > 0 && t < first)) continue;
    if (distance_to_segment(p + t * dp, {}, b + t * db) < kSlack * distance_to_segment(p, {}, b)) first = t;
  }
  return first;
}

Contacts::Contacts(const Sketch& sketch) : sketch_(sketch) {
  std::vector<int> seen_in(sketch.graph.vertices, -1);
  for (int face = 0; face < sketch.faces.boundary.size(); ++face) {
    for (const DartId dart : sketch.faces.boundary[face]) {
      if (!is_backward(dart) || sketch.faces.left_of[twin(dart)] != face) pieces_.push(edge_of(dart));
      const VertexId point = sketch.graph.tail(dart);
      if (std::exchange(seen_in[point], face) == face) continue;
      points_.push(point);
      if (sketch.role(point) != Role::kBend) nodes_.push(point);
    }
    for (Lists* lists : {&points_, &nodes_, &pieces_}) lists->close();
  }
}

std::vector<double> Contacts::first_touches(std::span<const Point> motion, double horizon) {
  const std::vector<Point>& at = sketch_.at;
  std::vector<double> first(at.size(), kFar);
  // Seen from a point of the face, its other points move little.
  const auto swept = [&](int face, VertexId point) {
    return Box().add(at[point]).add(at[point] + horizon * (motion[point] - motion[points_[face][0]]));
  };
  scan(swept, 0, [&](VertexId point, EdgeId piece) {
    const auto [u, v, weight] = sketch_.graph.edges[piece];
    const double t = time_of_touch(at[point] - at[u], motion[point] - motion[u], at[v] - at[u], motion[v] - motion[u]);
    if (t > horizon) return;
    for (const VertexId involved : {point, u, v}) first[involved] = std::min(first[involved], t);
  });
  return first;
}

}  // namespace uncross
