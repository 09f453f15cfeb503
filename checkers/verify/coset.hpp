// The bound for a small graph, from the parity with which its cycles cross each other.
#pragma once

#include "graph.hpp"

namespace verify {

// Reads a bound, and rejects it unless no cheaper set of crossings has the signature of a drawing. `graph` is simple.
Integer check_coset(Tokens& in, const Graph& graph);

}  // namespace verify
