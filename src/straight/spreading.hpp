// Makes a straight-line drawing easy to read, without changing what crosses what.
#pragma once

#include "straight/exact/canvas.hpp"

namespace uncross {

struct Spread {
  std::vector<Point> at;
  double energy = kFar;  // lower is prettier
};

// Spreads the vertices, keeps them off other edges, and opens the angles. The graph is simple, and nothing clashes.
// An edge would like to be `unit` long. Gives up, with no positions, if too many vertices are crowded within that.
[[nodiscard]] Spread spread(const Canvas& canvas, const std::vector<bool>& is_fixed, double unit, int steps,
                            const Stop& stop);

}  // namespace uncross
