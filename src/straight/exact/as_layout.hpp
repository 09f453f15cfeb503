// A straight-line drawing in the form that pictures are made from.
#pragma once

#include "uncross/layout.hpp"

namespace uncross {

// `drawing` is drawing_at() these coordinates. Loops become small drops, and parallel edges lie on each other.
[[nodiscard]] Layout layout_at(const Graph& graph, const std::vector<GridPoint>& at, const Drawing& drawing);

// The median length of the edges that are no loops; 0 if there is none.
[[nodiscard]] double typical_length(const Graph& graph, const std::vector<GridPoint>& at);

}  // namespace uncross
