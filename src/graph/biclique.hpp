// Tells a complete bipartite graph by its structure.
#pragma once

#include <algorithm>
#include <cstdint>
#include <optional>
#include <vector>

#include "uncross/graph.hpp"

namespace uncross {

// If the graph, which is simple and has an edge, is complete bipartite: which vertices are joined to vertex 0.
inline std::optional<std::vector<bool>> sides_of_biclique(const Graph& graph) {
  const std::int64_t side = std::ranges::count_if(graph.edges, [](const Edge& edge) { return edge.has(0); });
  if (side * (graph.vertices - side) != graph.edge_count()) return std::nullopt;
  std::vector<bool> is_opposite(graph.vertices, false);
  for (const Edge& edge : graph.edges) {
    if (edge.has(0)) is_opposite[edge.other(0)] = true;
  }
  const auto is_within_side = [&](const Edge& edge) { return is_opposite[edge.u] == is_opposite[edge.v]; };
  return std::ranges::any_of(graph.edges, is_within_side) ? std::nullopt : std::optional(is_opposite);
}

}  // namespace uncross
