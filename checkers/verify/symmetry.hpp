// The rule that splits a case on a whole orbit of crossings.
#pragma once

#include <set>

#include "variables.hpp"

namespace verify {

// Reads permutations of the vertices, which must be automorphisms that map the literals of `decisions` to themselves.
// Returns the orbit of a crossing variable under them.
std::set<int> read_orbit(Tokens& in, const Variables& variables, int crossing, const std::set<Literal>& decisions);

}  // namespace verify
