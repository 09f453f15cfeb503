// Shares the crossings of a path among its edges, so that its inner vertices can serve as bends.
#pragma once

#include "uncross/drawing.hpp"

namespace uncross {

// The paths are those whose inner vertices have degree 2, once hanging trees are left out.
[[nodiscard]] Drawing with_even_chains(const Graph& graph, Drawing drawing);

}  // namespace uncross
