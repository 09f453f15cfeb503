// What each crossing of a small graph does to the parity with which its cycles cross each other.
#pragma once

#include <cstdint>
#include <vector>

#include "uncross/graph.hpp"

namespace uncross {

// The limits of the proof's `coset` step.
inline constexpr int kMostCosetEdges = 64;
inline constexpr int kMostCosetCycles = 16;  // independent ones
inline constexpr int kHighestCosetBound = 5;

// The crossings of every good drawing have signatures whose XOR is `target`. See "Small graphs" in the proof format.
// These are a linear image of the signatures there, so what they rule out is ruled out there too.
struct Signatures {
  struct Pair {
    std::uint64_t bits = 0;
    std::uint8_t first = 0;
    std::uint8_t second = 0;
    int cost = 0;
  };

  std::vector<Pair> pairs;  // that cost less than the highest bound, and whose bits are not 0
  std::uint64_t target = 0;
};

// `graph` is simple, connected and within the limits.
[[nodiscard]] Signatures signatures_of(const Graph& graph);

}  // namespace uncross
