// How closely each edge ties its ends together.
#pragma once

#include <span>
#include <vector>

#include "base/rng.hpp"
#include "uncross/graph.hpp"
#include "uncross/lists.hpp"

namespace uncross {

inline constexpr int kMostNeighbours = 16;  // looked at per vertex, which keeps the search for short cycles linear

[[nodiscard]] inline float pull_of(const Edge& edge) {
  return edge.crossable() ? static_cast<float>(edge.weight) : 1e6F;
}

// Both require a graph without a vertex of degree below 2.

// The heavy edges first, and short cuts between distant regions last.
[[nodiscard]] std::vector<EdgeId> strong_edges_first(const Graph& graph, Rng& rng);

// For each edge, how good it is to contract; 0 if it should stay. Vertices of little `mass` go first.
[[nodiscard]] std::vector<float> merits_of(const Graph& graph, const Lists& darts, std::span<const int> mass, Rng& rng);

}  // namespace uncross
