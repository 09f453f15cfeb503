// The shift method of de Fraysseix, Pach and Pollack (1990), in the linear time of Chrobak and Payne (1995).
#pragma once

#include <vector>

#include "picture/layout/triangulation.hpp"

namespace uncross {

// Whole coordinates of at most twice the number of points. The last triangle is the outer one.
[[nodiscard]] std::vector<Point> grid_positions(const Triangulation& mesh);

}  // namespace uncross
