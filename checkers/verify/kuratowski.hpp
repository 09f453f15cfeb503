// The rule that a subdivision of K5 or K3,3 has a crossing, even if it branches or turns at other crossings.
#pragma once

#include <vector>

#include "variables.hpp"

namespace verify {

// Reads the arguments of a `kuratowski` row. Returns literals, one of which is 1 in every good drawing.
std::vector<Literal> read_kuratowski_clause(Tokens& in, Variables& variables);
// The same for a `shadow` row.
std::vector<Literal> read_shadow_clause(Tokens& in, Variables& variables);

}  // namespace verify
