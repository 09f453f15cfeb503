// Solves the small graphs that provers hand over, each with a proof of its own.
#pragma once

#include "solver/lower/errand.hpp"
#include "solver/schedule/crews.hpp"

namespace uncross {

// By the default method.
[[nodiscard]] OpenErrand errand_opener(bool writes_proof, int threads, std::uint64_t seed, bool no_theorems);

// The edges that the cores of a graph stand on; none if it is planar.
[[nodiscard]] std::vector<EdgeId> essential_edges(const Graph& graph);

}  // namespace uncross
