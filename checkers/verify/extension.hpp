// The bound for a small complete graph, from a list of all rotation systems with few crossings.
#pragma once

#include "graph.hpp"

namespace verify {

// Reads a number of crossings, and rejects it unless every drawing of the complete graph on `vertices` has that many.
Integer check_extension(Tokens& in, int vertices);

}  // namespace verify
