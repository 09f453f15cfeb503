// The short cycles that ears are looked for on.
#pragma once

#include "base/rng.hpp"
#include "solver/lower/search/model.hpp"
#include "uncross/lists.hpp"

namespace uncross {

// About `wanted` of the shortest chordless cycles, and a shortest cycle through each edge. Each is a list of darts.
[[nodiscard]] Lists short_cycles(const Model& model, int wanted, Rng& rng);

}  // namespace uncross
