// Shares out the time among the parts of a problem, and between their drawings and their lower bounds.
#pragma once

#include <vector>

#include "variants/part.hpp"

namespace uncross {

// Returns the bounds, without a drawing. If a part has none by half of the time limit, the upper bound is kInfinite
// and the rest of the time is the caller's.
[[nodiscard]] Result run_parts(const std::vector<Part*>& parts, const Options& options, const Stop& stop);

}  // namespace uncross
