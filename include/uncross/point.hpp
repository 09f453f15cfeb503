// Points and curves in the plane.
#pragma once

#include <cstdint>
#include <vector>

namespace uncross {

struct Point {
  double x = 0;
  double y = 0;

  bool operator==(const Point&) const = default;
};

struct GridPoint {
  std::int64_t x = 0;
  std::int64_t y = 0;

  bool operator==(const GridPoint&) const = default;
};

// Cubic Bézier arcs, one after another: a start, and then two control points and an end for each.
using Curve = std::vector<Point>;

}  // namespace uncross
