// The part of a block that a route has to traverse, in stages along a path of its SPQR tree.
#pragma once

#include <vector>

#include "graph/basics.hpp"

namespace uncross {

// A skeleton on the path, with the virtual edges that lead off the path replaced by what they stand for.
struct Stage {
  Subgraph part;      // its edges with numbers beyond the block's own are `entry` and `exit`
  EdgeId entry = -1;  // in `part`: the virtual edge towards the sources, if any
  EdgeId exit = -1;
};

// `block` is simple and 2-connected, and has a source and a target. Parallel nodes need no stage, and get none.
[[nodiscard]] std::vector<Stage> stages_between(const Graph& block, const std::vector<bool>& is_source,
                                                const std::vector<bool>& is_target);

}  // namespace uncross
