// One case of the search: the drawings that agree with the fixed variables of its LP.
#pragma once

#include <vector>

#include "exact/relaxation.hpp"
#include "proof/stream.hpp"

namespace uncross {

struct Node {
  Relaxation relaxation;
  CaseId id = 0;  // in the proof
  int depth = 0;
  Cost proven = 0;                 // in the model's units: no drawing of this case that beats the incumbent costs less
  double estimate = 0;             // the same before rounding, which steers
  std::vector<double> history;     // the estimate after each round on this node
  bool is_symmetric = true;        // as far as is known
  std::vector<Literal> decisions;  // while it is: the literals that splits have set to 1
  int completions = 0;             // rounds on this node that ended in a planarity test
};

}  // namespace uncross
