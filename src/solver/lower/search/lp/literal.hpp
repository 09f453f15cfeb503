// A 0/1 variable z, or its complement 1 - z.
#pragma once

#include <cstdint>

namespace uncross {

using VarId = int;
// The top bit marks a complement. It is also the sign bit of a float, which the vector kernels rely on.
using Literal = std::uint32_t;
inline constexpr Literal kComplement = 0x80000000U;

// Always 0. It stands for crossings that cannot happen, and pads rows to whole vectors.
inline constexpr VarId kZero = 0;

constexpr Literal literal(VarId var, bool complemented = false) {
  return static_cast<Literal>(var) | (complemented ? kComplement : 0U);
}
constexpr VarId var_of(Literal lit) { return static_cast<VarId>(lit & ~kComplement); }
constexpr bool is_complement(Literal lit) { return (lit & kComplement) != 0; }

}  // namespace uncross
