// Exact tests on points with whole coordinates.
#pragma once

#include <cstdint>

#include "picture/layout/geometry.hpp"

namespace uncross {

// No edge is longer than twice this along an axis. Then nothing overflows for points and edges whose boxes meet.
inline constexpr std::int64_t kGridReach = std::int64_t{1} << 29;

constexpr GridPoint operator+(GridPoint a, GridPoint b) { return {a.x + b.x, a.y + b.y}; }
constexpr GridPoint operator-(GridPoint a, GridPoint b) { return {a.x - b.x, a.y - b.y}; }
constexpr std::int64_t cross(GridPoint a, GridPoint b) { return a.x * b.y - a.y * b.x; }
constexpr Point as_point(GridPoint p) { return {static_cast<double>(p.x), static_cast<double>(p.y)}; }
inline GridPoint nearest_on_grid(Point p) { return {std::llround(p.x), std::llround(p.y)}; }
constexpr Box box_around(GridPoint a, GridPoint b) { return Box().add(as_point(a)).add(as_point(b)); }

// 1 if `p` lies to the left of the line from `a` to `b`, and -1 if to the right.
constexpr int turn(GridPoint a, GridPoint b, GridPoint p) {
  const std::int64_t area = cross(b - a, p - a);
  return static_cast<int>(area > 0) - static_cast<int>(area < 0);
}

// The ends count.
constexpr bool lies_on(GridPoint p, GridPoint a, GridPoint b) {
  return turn(a, b, p) == 0 && box_around(a, b).meets(box_around(p, p));
}

// At a point inside both.
constexpr bool segments_cross(GridPoint a, GridPoint b, GridPoint c, GridPoint d) {
  return turn(a, b, c) * turn(a, b, d) + turn(c, d, a) * turn(c, d, b) == -2;
}

}  // namespace uncross
