// The bound for a small complete graph, from a list of all rotation systems with few crossings.
#pragma once

#include "graph.hpp"

namespace verify {

// Reads a number of crossings, and rejects it unless `graph` is complete and every drawing has that many. Returns their
// cost.
Integer check_extension(Tokens& in, const Graph& graph);

}  // namespace verify
