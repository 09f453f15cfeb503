// Bends a layout to meet the positions that some of its vertices were given.
#pragma once

#include <optional>
#include <vector>

#include "uncross/graph.hpp"
#include "uncross/point.hpp"

namespace uncross {

// Turns, mirrors and scales `at` as a whole, and lets each vertex follow what is left of its neighbours' moves.
// `graph` is connected, and some vertex has a goal. With just one, `at` is scaled by `scale`.
[[nodiscard]] std::vector<Point> fitted(const Graph& graph, std::vector<Point> at,
                                        const std::vector<std::optional<Point>>& goals, double scale);

}  // namespace uncross
