// A waiting node of the parity search as numbers, with the rows and the point that let it go on where it was.
// The order of the numbers is in docs/cluster.md.
#pragma once

#include "proof/numbers.hpp"
#include "proof/text.hpp"
#include "solver/lower/search/parity/node.hpp"

namespace uncross {

void save_node(const ParityNode& node, ProofText& text);
// `node` is a new root of the same graph. Throws std::runtime_error if the numbers are damaged.
void restore_node(Numbers& numbers, ParityNode& node);

}  // namespace uncross
