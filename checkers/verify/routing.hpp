// The bound from a complete graph whose edges are led along shortest paths of another graph.
#pragma once

#include <functional>

#include "graph.hpp"

namespace verify {

// A lower bound on the crossing number of the complete graph with so many vertices.
using CompleteBound = std::function<Integer(Integer vertices)>;

// Reads a `route` step from D on, and returns its bound for `graph`, which is simple.
Integer check_routing(Tokens& in, const Graph& graph, const CompleteBound& complete);

}  // namespace verify
