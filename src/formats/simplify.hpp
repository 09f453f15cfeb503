// What to do about loops and parallel edges that a file may not mean.
#pragma once

#include "formats/input_graph.hpp"

namespace uncross {

// Drops loops, and all but the first of parallel edges.
void simplify(InputGraph& input);

// Adds a note if every edge is also listed the other way round, which multiplies the crossing number by four.
void note_doubled_edges(InputGraph& input);

[[nodiscard]] bool has_parallel_edges(const Graph& graph, bool is_directed);

}  // namespace uncross
