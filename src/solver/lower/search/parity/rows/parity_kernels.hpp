// The inner loops of separation, compiled for several instruction sets and chosen at run time.
#pragma once

#include <algorithm>
#include <array>
#include <span>

namespace uncross {

// The cheapest way to declare an even [0], and an odd [1], number of some variables to be 1.
// Declaring z to be 1 costs 1 - z, and declaring it 0 costs z. A wrong parity that costs under 1 is a violated row.
using ParityCost = std::array<float, 2>;
inline constexpr ParityCost kNoVariables{0, 9};

constexpr ParityCost join(ParityCost a, ParityCost b) {
  return {std::min(a[0] + b[0], a[1] + b[1]), std::min(a[0] + b[1], a[1] + b[0])};
}

inline constexpr int kLanes = 16;  // shortest-path searches that run side by side

// For one node, the distance from each lane's source, by parity.
struct alignas(64) LaneDistances {
  std::array<std::array<float, kLanes>, 2> by_parity;
};

struct ParityEdge {
  int u = 0;
  int v = 0;
  ParityCost cost{};  // both positive
};

// Bellman-Ford over (node, parity), in the first `lanes` at once, until a pass gains next to nothing. Returns the
// number of passes.
int relax_until_stable(std::span<const ParityEdge> edges, int lanes, std::span<LaneDistances> distances);

// Joins into `even` and `odd`, entry by entry, the variable with value z[i], charged `toll` extra.
// The sizes are equal, and a multiple of kLanes.
void join_each(std::span<const float> z, float toll, std::span<float> even, std::span<float> odd);

}  // namespace uncross
