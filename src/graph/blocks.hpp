// The blocks (maximal 2-connected subgraphs and bridges) of a graph.
#pragma once

#include "uncross/graph.hpp"
#include "uncross/lists.hpp"

namespace uncross {

// The edges of each block. Loops are in none. Linear time.
[[nodiscard]] Lists blocks_of(const Graph& graph);

}  // namespace uncross
