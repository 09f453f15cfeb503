// The copies of lemmas that a search looks at for violated rows.
#pragma once

#include <span>
#include <vector>

#include "solver/lower/lemmas/catalogue.hpp"

namespace uncross {

// `guests` of `host`, their own guests in turn, and the images of all those under its automorphisms: as many of each
// lemma as can be looked at in every round. They have their bounds, but are not stated yet. No paths of one overlap.
[[nodiscard]] std::vector<Copy> copy_pool(const Graph& host, std::span<const Copy> guests, const Catalogue& catalogue);

}  // namespace uncross
