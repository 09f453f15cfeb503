// Rounds the corners of a sketch, without changing what crosses what.
#pragma once

#include <vector>

#include "picture/layout/sketch.hpp"

namespace uncross {

// The positions and room are those of the sketch's nodes, crossings included. There is a curve for each strand.
[[nodiscard]] Layout smoothed(const Sketch& sketch);

// Points on the curve, whose polyline has the same crossings. A straight line has two.
[[nodiscard]] std::vector<Point> flattened(const Curve& curve);
[[nodiscard]] bool is_straight(const Curve& curve);

}  // namespace uncross
