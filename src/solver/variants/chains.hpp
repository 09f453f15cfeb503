// Shrinks a block by suppressing its vertices of degree 2, and carries an expansion of the result back.
#pragma once

#include <vector>

#include "graph/expansion.hpp"
#include "graph/subdivision.hpp"

namespace uncross {

class Chains {
 public:
  // `block` is 2-connected and not a cycle.
  explicit Chains(const Subgraph& block);

  // It may have parallel edges.
  [[nodiscard]] const Graph& graph() const { return shrunk_.graph; }
  [[nodiscard]] const Subdivision& in_input() const { return shrunk_; }
  [[nodiscard]] VertexId vertex_in_input(VertexId v) const { return shrunk_.vertex_in_host[v]; }

  // Splits the vertices of `whole`, an expansion of the input without `along`, as `part` splits those of graph().
  // Adds its crossings, numbered from `first_crossing`, to the list of each edge.
  void lift(const Expansion& part, int first_crossing, Expansion& whole, CrossingLists& along) const;

 private:
  // The one that the path of a dart starts with.
  [[nodiscard]] DartId dart_in_input(DartId dart) const;

  Subdivision shrunk_;
};

}  // namespace uncross
