// Elementary views of a graph: incidence lists, subgraphs and the cost of a crossing.
#pragma once

#include <span>
#include <vector>

#include "uncross/graph.hpp"
#include "uncross/lists.hpp"

namespace uncross {

// For each vertex, the darts that leave it.
[[nodiscard]] Lists darts_by_tail(const Graph& graph);

// For each edge, the lowest-numbered edge with the same ends. Linear time.
[[nodiscard]] std::vector<EdgeId> first_parallels(const Graph& graph);

[[nodiscard]] bool is_unweighted(const Graph& graph);

// The median weight of the crossable edges; 1 if there is none.
[[nodiscard]] Weight typical_weight(const Graph& graph);

// The sum of two costs or weights, where kInfinite (and so kUncrossable) absorbs everything.
constexpr Cost saturating_sum(Cost a, Cost b) { return a > kInfinite - b ? kInfinite : a + b; }

constexpr Cost crossing_cost(const Edge& e, const Edge& f) {
  return e.weight == kUncrossable || f.weight == kUncrossable ? kInfinite : e.weight * f.weight;
}

// Some edges of a graph with their ends renumbered from 0. Edges keep their order and direction.
struct Subgraph {
  Graph graph;
  std::vector<VertexId> vertex_in_parent;
  std::vector<EdgeId> edge_in_parent;

  [[nodiscard]] DartId in_parent(DartId dart) const { return 2 * edge_in_parent[edge_of(dart)] + (dart & 1); }
};

// Cuts out subgraphs, each in time linear in its own size.
class SubgraphMaker {
 public:
  explicit SubgraphMaker(const Graph& parent) : parent_(parent), local_(parent.vertices, -1) {}
  [[nodiscard]] Subgraph make(std::span<const EdgeId> edges);

 private:
  const Graph& parent_;  // outlives the maker
  std::vector<VertexId> local_;
};

}  // namespace uncross
