// Splits on how often the star of a twin crosses that of another, or the rest of the graph, as in Kleitman's induction:
// either these two cross at most so often, or all like them cross more often.
#pragma once

#include <array>
#include <optional>
#include <span>
#include <vector>

#include "graph/symmetry.hpp"
#include "solver/lower/search/parity/relaxation.hpp"

namespace uncross {

// A row that a node assumes.
struct Cap {
  std::array<std::vector<EdgeId>, 2> sides;  // each in increasing order
  int crossings = 0;
  bool is_exceeded = false;  // the two sides cross more often than that; otherwise at most as often
};

// Of an edge on one side with an edge on the other, in increasing order.
[[nodiscard]] std::vector<Literal> crossings_between(const Cap& cap, const Model& model);

// The images of `cap` that give different rows, in the order that the proof format numbers them.
[[nodiscard]] std::vector<Cap> images_of(const Cap& cap, const Model& model, std::span<const Permutation> generators);

// The cap to split on next at a node with `caps`, which `generators` keep. Nullopt if no such split is promising.
[[nodiscard]] std::optional<Cap> next_cap(const Relaxation& relaxation, std::span<const Cap> caps,
                                          std::span<const Permutation> generators);

// Adds the rows that the LP's point violates. `caps` are all that the node assumes, in their order.
void enforce(std::span<const Cap> caps, Relaxation& relaxation);

}  // namespace uncross
