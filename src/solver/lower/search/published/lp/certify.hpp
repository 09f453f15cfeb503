// Turns the duals of a node into a bound that is exact whatever the LP solver did.
#pragma once

#include "solver/lower/search/lp/certificate.hpp"
#include "solver/lower/search/published/lp/node.hpp"

namespace uncross::published {

// Covers all columns, loaded or not. Requires spelled rows.
[[nodiscard]] Certificate certify(const LpNode& node);

}  // namespace uncross::published
