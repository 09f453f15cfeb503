// The minor crossing number, where only some vertices may be split.
#pragma once

#include "base/stop.hpp"
#include "uncross/variants.hpp"

namespace uncross {

// `graph` is unweighted. Gives the lower bound, the drawn graph and its drawing, and writes no proof.
[[nodiscard]] VariantResult solve_minor(const Graph& graph, const std::vector<bool>& splittable, const Options& options,
                                        const Stop& stop);

}  // namespace uncross
