// An undirected multigraph with weighted edges.
#pragma once

#include <compare>
#include <cstdint>
#include <limits>
#include <vector>

namespace uncross {

using VertexId = int;
using EdgeId = int;
using DartId = int;  // edge e leaves its first end as dart 2e, and its second end as dart 2e + 1
using Weight = std::int64_t;
using Cost = std::int64_t;  // a crossing costs the product of its two weights

// These limits keep the cost of every good drawing within 64 bits.
inline constexpr Weight kMaxWeight = 1'000'000;
inline constexpr Weight kMaxTotalWeight = 2'000'000'000;
// The weight of an edge that nothing may cross.
inline constexpr Weight kUncrossable = std::numeric_limits<Weight>::max();
// The cost of what cannot be drawn.
inline constexpr Cost kInfinite = std::numeric_limits<Cost>::max();

constexpr DartId twin(DartId dart) { return dart ^ 1; }
constexpr EdgeId edge_of(DartId dart) { return dart >> 1; }
constexpr bool is_backward(DartId dart) { return (dart & 1) != 0; }

struct Edge {
  VertexId u = 0;
  VertexId v = 0;
  Weight weight = 1;

  [[nodiscard]] bool crossable() const { return weight != kUncrossable; }
  [[nodiscard]] bool has(VertexId vertex) const { return u == vertex || v == vertex; }
  [[nodiscard]] VertexId other(VertexId end) const { return u ^ v ^ end; }
  auto operator<=>(const Edge&) const = default;
};

// Vertices are 0..vertices-1. Loops and parallel edges are allowed.
struct Graph {
  int vertices = 0;
  std::vector<Edge> edges;

  [[nodiscard]] int edge_count() const { return static_cast<int>(edges.size()); }
  [[nodiscard]] VertexId tail(DartId dart) const {
    return is_backward(dart) ? edges[edge_of(dart)].v : edges[edge_of(dart)].u;
  }
  [[nodiscard]] VertexId head(DartId dart) const { return tail(twin(dart)); }
  auto operator<=>(const Graph&) const = default;
};

}  // namespace uncross
