// The left-right planarity test of de Fraysseix and Rosenstiehl, in linear time and without recursion.
#pragma once

#include <optional>
#include <vector>

#include "uncross/graph.hpp"

namespace uncross {

// Both take any multigraph, connected or not.
[[nodiscard]] bool is_planar(const Graph& graph);

// For each dart the next one clockwise in some plane embedding, or nullopt if there is none.
[[nodiscard]] std::optional<std::vector<DartId>> plane_embedding(const Graph& graph);

}  // namespace uncross
