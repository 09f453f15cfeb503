// What a crossing costs.
#pragma once

#include <bit>
#include <cstdint>
#include <span>

#include "graph/planarization.hpp"

namespace uncross {

// For each edge of a union of graphs, one bit for each graph that holds it. Empty for a plain graph.
using Members = std::span<const std::uint64_t>;

[[nodiscard]] inline int shared_graphs(Members members, EdgeId e, EdgeId f) {
  return std::popcount(members[e] & members[f]);
}

[[nodiscard]] inline Cost cost_of(const Graph& graph, Members members, const Drawing& drawing) {
  if (members.empty()) return cost_of(graph, drawing);
  Cost total = 0;
  for (const auto [e, f] : drawing.crossings) total += shared_graphs(members, e, f);
  return total;
}

}  // namespace uncross
