// Adds segments to the edges of a node, with their columns: the schemes of the subdivision formulation.
#pragma once

#include <vector>

#include "solver/lower/search/published/lp/node.hpp"
#include "uncross/solve.hpp"

namespace uncross::published {

// A drawing puts its crossings on the segments of a closed edge in order, one on each at most. On any other edge it may
// put them all on the first segment. Every scheme keeps the columns that this needs.
class Segments {
 public:
  // Drawings of cost `cutoff` or more need no room. With `unweighted` the limits are those of the 2016 witness.
  Segments(const Model& model, Columns scheme, Cost cutoff, bool unweighted);

  // The most segments that an edge can need.
  [[nodiscard]] int limit(EdgeId edge) const { return limits_[edge]; }

  // False if there would be too many columns.
  bool start(LpNode& node, const std::vector<bool>& closed) const;
  // Makes room for the crossings that the LP point has on the first segment. With `may_close` that may close the edge.
  // False if nothing changed.
  bool relieve(LpNode& node, EdgeId edge, bool may_close) const;
  bool close(LpNode& node, EdgeId edge) const;

 private:
  void add_columns(LpNode& node, EdgeId edge, int segment) const;

  Columns scheme_;
  std::vector<int> limits_;
};

}  // namespace uncross::published
