// The LP-guided heuristic: draws the partial planarization of a rounded point.
#pragma once

#include <cstdint>

#include "base/stop.hpp"
#include "graph/incumbent.hpp"

namespace uncross {

// Offers a drawing with the crossings `along`, and those that the annealer needs besides. Returns the work done.
std::int64_t complete_heuristically(const Graph& graph, const Lists& along, Incumbent& incumbent, std::uint64_t seed,
                                    const Stop& stop);

}  // namespace uncross
