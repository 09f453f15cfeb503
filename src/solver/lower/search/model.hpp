// What all nodes of a search share: the graph, its crossing variables and their costs.
#pragma once

#include <span>
#include <utility>
#include <vector>

#include "solver/lower/search/lp/literal.hpp"
#include "uncross/graph.hpp"
#include "uncross/lists.hpp"

namespace uncross {

// The exact search takes graphs with at most this many edges.
inline constexpr int kMaxExactEdges = 1023;

// Describes good drawings, in which only independent edges cross, and at most once. Some optimal drawing is good.
class Model {
 public:
  // `graph` is simple, has at most kMaxExactEdges edges, and outlives the model.
  // Unless `scaled`, the unit is 1.
  explicit Model(const Graph& graph, bool scaled = true);

  [[nodiscard]] const Graph& graph() const { return graph_; }
  [[nodiscard]] std::span<const DartId> darts_at(VertexId vertex) const { return darts_[vertex]; }
  // Requires that there is one.
  [[nodiscard]] DartId dart_between(VertexId tail, VertexId head) const;
  // Under an automorphism.
  [[nodiscard]] EdgeId image_of(EdgeId e, std::span<const VertexId> images) const {
    return edge_of(dart_between(images[graph_.edges[e].u], images[graph_.edges[e].v]));
  }

  // kZero for edges that cannot cross.
  [[nodiscard]] VarId crossing(EdgeId e, EdgeId f) const { return crossing_[e * edges_ + f]; }
  [[nodiscard]] bool is_crossing(VarId var) const { return var < static_cast<int>(pairs_.size()); }
  [[nodiscard]] std::pair<EdgeId, EdgeId> edges_of(VarId crossing) const { return pairs_[crossing]; }

  // The search counts in multiples of unit(), the square of the greatest common divisor of the weights.
  [[nodiscard]] Cost unit() const { return unit_; }
  [[nodiscard]] std::span<const Cost> costs() const { return costs_; }
  // No good drawing costs this many units.
  [[nodiscard]] Cost impossible_cost() const { return impossible_cost_; }

 private:
  const Graph& graph_;
  int edges_;
  Lists darts_;
  std::vector<VarId> crossing_;
  std::vector<std::pair<EdgeId, EdgeId>> pairs_;
  std::vector<Cost> costs_;
  Cost unit_ = 1;
  Cost impossible_cost_ = 1;
};

}  // namespace uncross
