// One node of a search. Each formulation adds its LP.
#pragma once

#include <vector>

#include "graph/guide.hpp"
#include "proof/stream.hpp"
#include "solver/lower/search/lp/literal.hpp"
#include "uncross/graph.hpp"

namespace uncross {

struct Node : Guide {
  // Frees what a waiting node does not need, and may drop all but `share` of its rows.
  virtual void park(double share) = 0;
  [[nodiscard]] virtual std::size_t bytes() const = 0;
  // The variables that have been generated for its LP.
  [[nodiscard]] virtual int variables() const = 0;
  // At its LP's point; 0 if that is not known.
  [[nodiscard]] virtual float value_of(VarId /*crossing*/) const { return 0; }

  SearchNodeId id = 0;  // in the proof
  int depth = 0;
  Cost proven = 0;              // in the model's units: no drawing of this node that beats the incumbent costs less
  double estimate = 0;          // the same before rounding, which steers
  std::vector<double> history;  // the estimate after each round on this node
};

}  // namespace uncross
