// Pulls the edges of a curved drawing straight, while no vertex may pass over one.
#pragma once

#include <vector>

#include "base/stop.hpp"
#include "uncross/drawing.hpp"
#include "uncross/point.hpp"

namespace uncross {

// Both take a connected, simple graph with an edge.

// Positions for the vertices. If the edges could all be made straight, they have just the drawing's crossings.
// `face` chooses the outer face, from the most promising on.
[[nodiscard]] std::vector<Point> straightened(const Graph& graph, const Drawing& drawing, int face, const Stop& stop);

// For a drawing without crossings: whole coordinates that keep it so, however deeply it is nested.
[[nodiscard]] std::vector<GridPoint> on_a_small_grid(const Graph& graph, const Drawing& drawing);

}  // namespace uncross
