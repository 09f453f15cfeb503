// The exact form of an LP bound.
#pragma once

#include <cstdint>
#include <vector>

namespace uncross {

__extension__ using Wide = __int128;

// A bound that holds whatever the floats did. All figures are exact, in units of 1 / denominator.
struct Certificate {
  std::int64_t denominator = 1;
  std::vector<std::int64_t> multipliers;  // one per row, >= 0
  std::vector<std::int64_t> reduced_costs;
  Wide value = 0;

  // Whether whole-number costs above this bound, plus `extra`, are at least `cutoff`.
  [[nodiscard]] bool reaches(std::int64_t cutoff, std::int64_t extra = 0) const {
    return value + extra > Wide{cutoff - 1} * denominator;
  }
  // The bound rounded up, within 0..cutoff.
  [[nodiscard]] std::int64_t whole(std::int64_t cutoff) const {
    if (reaches(cutoff)) return cutoff;
    return value <= 0 ? 0 : static_cast<std::int64_t>((value + denominator - 1) / denominator);
  }
  [[nodiscard]] double approximate() const { return static_cast<double>(value) / static_cast<double>(denominator); }
};

}  // namespace uncross
