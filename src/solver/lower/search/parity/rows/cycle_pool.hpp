// The short cycles that ears are looked for on.
#pragma once

#include "base/rng.hpp"
#include "solver/lower/search/model.hpp"
#include "uncross/lists.hpp"

namespace uncross {

// About `wanted` of the shortest chordless cycles, and a shortest cycle through each edge. Each is a list of darts.
[[nodiscard]] Lists short_cycles(const Model& model, int wanted, Rng& rng);
// The same, and further short cycles until each cycle of the graph is a sum of some. On a torus those go round it.
[[nodiscard]] Lists spanning_cycles(const Model& model, Rng& rng);

// Replaces a short arc of `cycle` by a shortest other way round it, at random. Leaves it if there is none.
void vary_cycle(const Model& model, std::vector<DartId>& cycle, Rng& rng);

}  // namespace uncross
