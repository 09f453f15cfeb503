// Reduces the bimodal crossing number to a plain one (Buchheim, Jünger, Menze and Percan 2006).
#pragma once

#include "uncross/variants.hpp"

namespace uncross {

// Each vertex with two or more edges both in and out, in order, hands its incoming edges to a new vertex, to which an
// uncrossable edge joins it. Fills in the drawn graph and its origins.
[[nodiscard]] VariantResult split_by_direction(const Graph& graph);

}  // namespace uncross
