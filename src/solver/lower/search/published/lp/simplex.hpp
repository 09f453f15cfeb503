// Solves the LP of a node with the dual simplex method of Clp.
#pragma once

#include <cstdint>

#include "base/stop.hpp"
#include "solver/lower/search/published/lp/node.hpp"

namespace uncross::published {

struct Solution {
  enum class Status { kOptimal, kAboveLimit, kFailed };

  Status status = Status::kFailed;
  bool feasible = false;  // whether the point obeys the rows
  std::int64_t work = 0;  // in the units of Annealer::work()
};

// Starts from the node's basis, and leaves the new one there with the values and duals. Requires spelled rows.
// An elastic column keeps the LP feasible, at a price far above `cutoff`, so that duals also show infeasibility.
// A crossing on a first segment costs `nudge` more, relatively. With `stop_early` it ends once the value is clearly
// above cutoff - 1.
Solution solve_lp(LpNode& node, Cost cutoff, double nudge, bool stop_early, const Stop& stop);

}  // namespace uncross::published
