// The drawer of a core.
#pragma once

#include "solver/upper/annealer.hpp"
#include "solver/upper/annealing_drawer.hpp"

namespace uncross {

using CoreDrawer = AnnealingDrawer<Annealer, Incumbent>;

}  // namespace uncross
