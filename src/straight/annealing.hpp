// One run of vertex moves on a patch.
#pragma once

#include "straight/patch.hpp"

namespace uncross {

struct Annealing {
  int sweeps = 1;
  double heat = 0;  // at first, in typical crossings. It falls
  double goal = 0;  // the run ends at this cost
};

// Leaves the cheapest placement of the run, and returns the work done.
std::int64_t anneal(const Patch& patch, Placement& placement, const Annealing& run, Rng& rng, const Stop& stop);

}  // namespace uncross
