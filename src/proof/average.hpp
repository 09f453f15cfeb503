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
  bool has_parity = false;   // whether a `parity` step follows, which rounds the bound up
};

}  // namespace uncross
