// The counting argument: the best bound that the guests of a graph give together, by the LP over orbits.
#pragma once

#include <span>

#include "solver/lower/lemmas/catalogue.hpp"

namespace uncross {

// `host` outlives the result. Theorems are used only if they raise the bound. Adds to `work`.
[[nodiscard]] Argument count_guests(const Graph& host, std::span<const Copy> guests, const Catalogue& catalogue,
                                    std::int64_t& work);

}  // namespace uncross
