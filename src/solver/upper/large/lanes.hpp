// Turns a drawing of a level into one of the finer graph, in time linear in the result.
#pragma once

#include <cstdint>

#include "solver/upper/large/level.hpp"
#include "uncross/drawing.hpp"

namespace uncross {

// The edges of a bundle run side by side, and each pair of vertices parts inside a small disc.
[[nodiscard]] Drawing unfold(const Graph& finer, const Level& level, const Drawing& coarse);

}  // namespace uncross
