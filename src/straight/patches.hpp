// Cuts a graph into patches, and puts its pins on the grid.
#pragma once

#include "straight/patch.hpp"

namespace uncross {

struct Patches {
  std::vector<Patch> all;  // the one with the pins comes first
  int decimals = 0;        // a pin is at 10 to this power times its position, less `origin`
  GridPoint origin;
  bool pins_are_rounded = false;
};

// A vertex that is pinned where it cannot be drawn.
struct PinClash {
  VertexId vertex = 0;
  Edge with;  // a loop for another vertex
};

// Parallel edges are merged, and loops dropped. `given` and `is_pinned` are for each vertex. Throws PinClash.
[[nodiscard]] Patches patches_of(const Graph& graph, const std::vector<std::optional<Point>>& given,
                                 const std::vector<bool>& is_pinned);

}  // namespace uncross
