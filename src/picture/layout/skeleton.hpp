// A drawing as a plane graph, whose nodes are its vertices and crossings.
#pragma once

#include <cstdint>
#include <vector>

#include "graph/basics.hpp"
#include "uncross/drawing.hpp"

namespace uncross {

enum class Role : std::uint8_t { kVertex, kJunction, kCrossing, kBend };

// The segments of each edge are consecutive, and directed like it.
struct Skeleton {
  Graph graph;
  std::vector<DartId> clockwise;
  std::vector<Role> roles;

  [[nodiscard]] bool ends_edge(EdgeId segment) const { return roles[graph.edges[segment].v] != Role::kCrossing; }
};

// Throws std::invalid_argument above kMaxLayoutSize.
void require_layout_size(const Graph& graph, const Lists& along);

// Crossing c is node `graph.vertices + c`. Throws std::invalid_argument unless this is a plane drawing of the graph.
[[nodiscard]] Skeleton skeleton_of(const Graph& graph, const Drawing& drawing, const std::vector<bool>& small);

// The segments of each component that has any.
[[nodiscard]] Lists components_of(const Graph& graph);
[[nodiscard]] Skeleton restricted(const Skeleton& whole, const Subgraph& component);

// A drawing with exactly these crossings in this order, unlike realize(), which drops those where edges only touch.
// Throws std::invalid_argument if there is none.
[[nodiscard]] Drawing realize_exactly(const Graph& graph, const Lists& along);

}  // namespace uncross
