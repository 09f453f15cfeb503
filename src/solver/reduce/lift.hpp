// Turns drawings of the cores into a drawing of the graph they came from, at the same cost.
#pragma once

#include <cstdint>
#include <span>

#include "solver/reduce/reduction.hpp"
#include "uncross/drawing.hpp"

namespace uncross {

[[nodiscard]] std::int64_t lifted_crossing_count(const Core& core, const Drawing& drawing);

// Requires one drawing per core, none of which crosses an uncrossable edge.
[[nodiscard]] Drawing lift(const Graph& graph, const Reduction& reduction, std::span<const Drawing> drawings);

}  // namespace uncross
