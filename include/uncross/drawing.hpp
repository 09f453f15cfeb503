// A drawing of a graph without coordinates: what crosses what, and in which order.
#pragma once

#include <vector>

#include "uncross/graph.hpp"
#include "uncross/lists.hpp"

namespace uncross {

// Seen along both edges from their first ends, `second` passes from the left of `first` to its right.
struct Crossing {
  EdgeId first = 0;
  EdgeId second = 0;

  bool operator==(const Crossing&) const = default;
};

struct Drawing {
  std::vector<DartId> clockwise;  // for each dart, the next one around the same vertex
  std::vector<Crossing> crossings;
  Lists along;  // for each edge, indices into `crossings`, in order from its first end

  bool operator==(const Drawing&) const = default;
};

}  // namespace uncross
