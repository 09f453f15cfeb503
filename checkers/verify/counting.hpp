// What counting alone tells about a simple graph.
#pragma once

#include "graph.hpp"

namespace verify {

Integer euler_bound(const Graph& graph);

// The number of crossings of every good drawing, modulo 2. Rejects a graph for which Kleitman's argument fails.
int fixed_parity(const Graph& graph);

}  // namespace verify
