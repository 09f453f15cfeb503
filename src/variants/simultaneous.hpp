// The simultaneous crossing number: one drawing of the union, where a crossing counts once for each graph that holds
// both its edges.
#pragma once

#include "base/stop.hpp"
#include "heuristic/prices.hpp"
#include "uncross/variants.hpp"

namespace uncross {

// `graph` is unweighted. Gives the lower bound and the drawing, and writes no proof.
[[nodiscard]] VariantResult solve_simultaneous(const Graph& graph, Members members, const Options& options,
                                               const Stop& stop);

}  // namespace uncross
