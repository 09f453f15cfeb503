// Shrinks a block by suppressing its vertices of degree 2, and carries an expansion of the result back.
#pragma once

#include <vector>

#include "graph/basics.hpp"
#include "graph/expansion.hpp"

namespace uncross {

class Chains {
 public:
  // `block` is 2-connected and not a cycle.
  explicit Chains(const Subgraph& block);

  // It may have parallel edges.
  [[nodiscard]] const Graph& graph() const { return graph_; }
  [[nodiscard]] VertexId vertex_in_input(VertexId v) const { return vertex_in_input_[v]; }

  // Splits the vertices of `whole`, an expansion of the input without `along`, as `part` splits those of graph().
  // Adds its crossings, numbered from `first_crossing`, to the list of each edge.
  void lift(const Expansion& part, int first_crossing, Expansion& whole, CrossingLists& along) const;

 private:
  Graph graph_;
  std::vector<VertexId> vertex_in_input_;
  std::vector<DartId> dart_in_input_;  // the one that a dart starts with
};

}  // namespace uncross
