// The variants that are solved block by block. Both take an unweighted graph, and write no proof.
#pragma once

#include "base/stop.hpp"
#include "graph/prices.hpp"
#include "uncross/variants.hpp"

namespace uncross {

[[nodiscard]] VariantResult solve_minor(const Graph& graph, const std::vector<bool>& splittable, const Options& options,
                                        const Stop& stop);
// One drawing of the union, where a crossing counts once for each graph that holds both its edges.
[[nodiscard]] VariantResult solve_simultaneous(const Graph& graph, Members members, const Options& options,
                                               const Stop& stop);

}  // namespace uncross
