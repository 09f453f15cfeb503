// Turns components to their best side, and packs them onto a page.
#pragma once

#include <vector>

#include "picture/layout/sketch.hpp"

namespace uncross {

// An axis of symmetry becomes upright or level. Without one, the bounding box is made small, and wider than high.
// The first points are nodes, and have `roles`.
void turn_upright(std::vector<Point>& at, const std::vector<Role>& roles);

// For each box, how to move it. The result is in rows, starts at the origin, and is somewhat wider than high.
[[nodiscard]] std::vector<Point> pack(const std::vector<Box>& boxes);

}  // namespace uncross
