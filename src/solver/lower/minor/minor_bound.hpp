// Counting bounds on the minor crossing number (Bokal, Fijavz and Mohar 2006). docs/variants.md has the arguments.
#pragma once

#include "uncross/graph.hpp"

namespace uncross {

// It holds whichever vertices may be split. Takes any multigraph; a large one gets 0.
[[nodiscard]] Cost minor_counting_bound(const Graph& graph);

}  // namespace uncross
