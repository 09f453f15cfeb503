// The planar two-terminal network that one edge of a core stands for.
#pragma once

#include <array>
#include <span>
#include <vector>

#include "graph/basics.hpp"

namespace uncross {

struct Flow {
  DartId dart = 0;
  Weight amount = 0;
};

// All darts are those of the input graph.
struct Bundle {
  Weight weight = 0;        // of a minimum cut between the terminals; kUncrossable if every cut has such an edge
  std::vector<DartId> cut;  // that cut from left to right, directed from source to sink
  std::vector<Flow> flow;   // a maximum flow; for an uncrossable bundle, one unit on uncrossable edges
  // The bundle's first and last dart clockwise, around the source [0] and around the sink [1].
  std::array<DartId, 2> first{};
  std::array<DartId, 2> last{};
};

// Embeds `network` with both terminals (vertices of its parent) on the outer face, and writes that embedding into
// the parent's `clockwise`, except for the successors of `last`.
// Requires: the network is connected, and planar with an edge between the terminals.
[[nodiscard]] Bundle make_bundle(Subgraph network, VertexId source, VertexId sink, std::span<DartId> clockwise);

}  // namespace uncross
