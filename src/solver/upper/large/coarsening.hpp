// Chooses the pairs of vertices to merge, so that the smaller graph has the shape of the larger.
#pragma once

#include <span>

#include "base/rng.hpp"
#include "solver/upper/large/level.hpp"

namespace uncross {

// `mass` says how many vertices of the original each vertex stands for. Requires a simple, 2-connected graph with at
// least six vertices, and returns one.
[[nodiscard]] Level coarsen(const Graph& graph, std::span<const int> mass, Rng& rng);

}  // namespace uncross
