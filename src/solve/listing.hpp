// What it takes to list, lift and print the crossings of a huge drawing.
#pragma once

#include <cstdint>

namespace uncross {

// A drawing with more crossings than this is counted but not listed.
inline constexpr std::int64_t kMostListedCrossings = 30'000'000;

// The time to set aside for it, so that the answer is out within the time limit.
constexpr double seconds_to_list(std::int64_t crossings) { return 2.5e-7 * static_cast<double>(crossings); }

// By this much, listing a drawing may overrun the time limit.
inline constexpr double kGraceSeconds = 0.25;

}  // namespace uncross
