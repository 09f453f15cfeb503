// The symmetry that is left in a node, for orbital branching (Ostrowski, Linderoth, Rossi and Smriglio 2011).
#pragma once

#include <span>
#include <vector>

#include "solver/lower/search/parity/caps.hpp"

namespace uncross {

// If some crossing of an orbit occurs in a drawing, a given one occurs in a drawing of the same cost. So a node
// splits into "this crossing" and "none of its orbit".
struct Orbits {
  std::vector<Permutation> generators;  // none if there is no symmetry
  Lists members;  // for each crossing variable: its orbit if it is the chosen member, else nothing
};

// Under the automorphisms that keep the weights, and map `decisions` (literals that are 1, of crossings) and `caps` to
// themselves.
[[nodiscard]] Orbits orbits_of_crossings(const Model& model, std::span<const Literal> decisions = {},
                                         std::span<const Cap> caps = {});

}  // namespace uncross
