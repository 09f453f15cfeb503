// Turns a parity equation into the one of its clauses that an LP point violates most.
#pragma once

#include <cmath>
#include <span>
#include <vector>

#include "solver/lower/search/lp/proximal_lp.hpp"

namespace uncross {

// Every drawing has sum(z) = parity (mod 2), so it differs somewhere from each assignment of the other parity.
// `literals` come in plain and leave with the variables that are 1 in the nearest such assignment complemented.
// Returns the sum of the clause at the LP point; below 1 it is violated.
inline float nearest_clause(const ProximalLp& lp, bool parity, std::span<Literal> literals) {
  bool odd = false;
  float sum = 0;
  float most_doubt = -1;
  Literal* doubtful = nullptr;
  for (Literal& lit : literals) {
    const float z = lp.value(var_of(lit));
    const float doubt = std::min(z, 1 - z);
    odd = odd != (z > 0.5F);
    lit |= z > 0.5F ? kComplement : 0;
    sum += doubt;
    if (doubt > most_doubt) {
      most_doubt = doubt;
      doubtful = &lit;
    }
  }
  if (odd != parity) return sum;
  if (doubtful == nullptr) return 1;
  *doubtful ^= kComplement;
  return sum + 1 - 2 * most_doubt;
}

}  // namespace uncross
