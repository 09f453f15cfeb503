// Separation of the triangle rows of the ordering formulation, plain and extended.
#pragma once

#include <vector>

#include "solver/lower/search/published/lp/node.hpp"

namespace uncross::published {

// Edges a and b cross side e of a triangle in that order. If a then leaves by the side at the far end of e, and b by
// the other, they meet, unless their ends lie on different sides of the triangle. They do not if a and b are
// adjacent or, in the `extended` row, are joined by a path that does not cross it.
[[nodiscard]] std::vector<Row> triangle_rows(const LpNode& node, bool extended);

}  // namespace uncross::published
