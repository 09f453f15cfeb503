// One case of a search. Each formulation adds its LP.
#pragma once

#include <vector>

#include "proof/stream.hpp"
#include "uncross/graph.hpp"

namespace uncross {

struct Node {
  virtual ~Node() = default;

  // Frees what a waiting node does not need, and may drop all but `share` of its rows.
  virtual void park(double share) = 0;
  [[nodiscard]] virtual std::size_t bytes() const = 0;
  // The variables that have been generated for its LP.
  [[nodiscard]] virtual int variables() const = 0;
  // For each edge, how often the LP point crosses it.
  virtual void measure_load(std::vector<float>& load) const = 0;

  CaseId id = 0;  // in the proof
  int depth = 0;
  Cost proven = 0;              // in the model's units: no drawing of this case that beats the incumbent costs less
  double estimate = 0;          // the same before rounding, which steers
  std::vector<double> history;  // the estimate after each round on this node
};

}  // namespace uncross
