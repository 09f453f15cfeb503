// Radii for which circles at the points of a triangulation touch along its edges (Koebe, Andreev and Thurston).
#pragma once

#include <array>
#include <vector>

#include "base/stop.hpp"
#include "picture/layout/triangulation.hpp"

namespace uncross {

// For each triangle but those at the pole, a positive weight for the side after each corner. With these, the centres
// of a packing are weighted means of their neighbours (Dubejko, 1997). Circles on the rim are equal.
using SideWeights = std::vector<std::array<double, 3>>;
[[nodiscard]] SideWeights packing_weights(const Triangulation& mesh, const Stop& stop);

}  // namespace uncross
