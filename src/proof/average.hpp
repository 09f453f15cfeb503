// The arguments of an `average` step.
#pragma once

#include <cstdint>
#include <vector>

#include "graph/symmetry.hpp"
#include "proof/reason.hpp"

namespace uncross {

struct Average {
  std::vector<Permutation> generators;
  std::int64_t denominator = 1;
  std::vector<std::int64_t> multipliers;
  std::vector<Reason> rows;  // one for each multiplier. Those with 0 are left out of the step, and may be empty
  std::vector<int> lemmas;   // if not empty, the graph that each row is a copy of: its number may not fit into a token
  bool has_parity = false;   // whether a `parity` step follows, which rounds the bound up
};

}  // namespace uncross
