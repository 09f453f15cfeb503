// Chooses how a node is split.
#pragma once

#include <optional>
#include <vector>

#include "graph/symmetry.hpp"
#include "solver/lower/search/parity/node.hpp"

namespace uncross {

// One child has `var` at 1, and the other its whole orbit at 0. Or one obeys `cap`, and the other exceeds all its
// images.
struct Branch {
  VarId var = -1;
  std::vector<VarId> orbit;
  std::vector<Permutation> generators;  // of the symmetry behind the orbit; none if that is `var` alone
  std::optional<Cap> cap;
};

// On a free variable. Nullopt if none in any row has a fractional value.
[[nodiscard]] std::optional<Branch> choose_branch(ParityNode& node);

}  // namespace uncross
