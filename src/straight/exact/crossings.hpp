// The drawing that coordinates give: what crosses what, and in which order.
#pragma once

#include <vector>

#include "uncross/drawing.hpp"
#include "uncross/point.hpp"

namespace uncross {

inline constexpr std::int64_t kLargestCoordinate = std::int64_t{1} << 50;

// Takes any multigraph. Parallel edges, and edges through one point, count as moved apart a little. Loops cross
// nothing. Throws std::invalid_argument if coordinates are too large, or a vertex lies on another one or on an edge.
[[nodiscard]] Drawing drawing_at(const Graph& graph, const std::vector<GridPoint>& at);

struct CrossingCount {
  std::int64_t crossings = 0;
  Cost cost = 0;
};

// Far quicker than listing them. Throws as drawing_at() does.
[[nodiscard]] CrossingCount count_at(const Graph& graph, const std::vector<GridPoint>& at);

}  // namespace uncross
