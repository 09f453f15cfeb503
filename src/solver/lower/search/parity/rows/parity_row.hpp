// Turns a parity equation into the one of its clauses that an LP point violates most.
#pragma once

#include <bit>
#include <cmath>
#include <span>
#include <vector>

#include "solver/lower/search/lp/proximal_lp.hpp"

namespace uncross {

// Every drawing has sum(z) = parity (mod 2), so it differs somewhere from each assignment of the other parity.
// `literals` come in plain and leave with the variables that are 1 in the nearest such assignment complemented.
// Returns the sum of the clause at the LP point; below 1 it is violated.
inline float nearest_clause(const ProximalLp& lp, bool parity, std::span<Literal> literals) {
  int odd = 0;
  float sum = 0;
  for (Literal& lit : literals) {
    const float z = lp.value(var_of(lit));
    const Literal rounds_up = z > 0.5F ? 1 : 0;
    odd ^= static_cast<int>(rounds_up);
    lit |= rounds_up * kComplement;
    sum += std::min(z, 1 - z);
  }
  if ((odd != 0) != parity) return sum;
  // The bits of a doubt compare as it does, which needs no branch.
  std::int64_t most = -1;
  for (std::size_t i = 0; i < literals.size(); ++i) {
    const float z = lp.value(var_of(literals[i]));
    most =
        std::max(most, std::int64_t{std::bit_cast<std::int32_t>(std::abs(std::min(z, 1 - z)))} << 32 | std::int64_t(i));
  }
  if (most < 0) return 1;
  literals[most & INT32_MAX] ^= kComplement;
  return sum + 1 - 2 * std::bit_cast<float>(static_cast<std::int32_t>(most >> 32));
}

}  // namespace uncross
