// Some edges of a graph, with a tree of nodes of degree 3 for each vertex that may be split.
#pragma once

#include <vector>

#include "graph/expansion.hpp"

namespace uncross {

// It is numbered, and lists its children, as the step "attach" of docs/proof-format.md does.
class PartialExpansion {
 public:
  // With no edge yet. `whole` has no loops. Both outlive this object and its children.
  PartialExpansion(const Graph& whole, const std::vector<bool>& splittable);

  [[nodiscard]] const Graph& graph() const { return graph_; }
  [[nodiscard]] std::vector<EdgeId> attached() const;  // edges of the whole graph, in their order here
  [[nodiscard]] std::vector<EdgeId> missing() const;

  // Attaches those of the edges, in turn, that leave no choice.
  void attach_while_free(const std::vector<EdgeId>& edges);
  // All ways to attach a missing edge: at each end, at a new node on any edge of the tree or at one of its leaves.
  [[nodiscard]] std::vector<PartialExpansion> children(EdgeId edge) const;

  // Requires that no edge is missing. `along` is of graph().
  [[nodiscard]] Expansion finished(const Lists& along) const;

 private:
  static constexpr EdgeId kTreeEdge = -1;

  [[nodiscard]] bool is_full(VertexId v) const { return (*splittable_)[v] && degree_[v] >= 3; }
  void append(EdgeId edge);
  [[nodiscard]] std::vector<PartialExpansion> with_each_place(DartId dart) const;

  const Graph* whole_;
  const std::vector<bool>* splittable_;
  Graph graph_;
  std::vector<VertexId> origin_;
  std::vector<EdgeId> edge_in_whole_;
  std::vector<int> degree_;  // of the vertices of the whole graph, by the attached edges
};

}  // namespace uncross
