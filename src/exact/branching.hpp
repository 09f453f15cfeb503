// Chooses the variable on which a case is split.
#pragma once

#include "exact/relaxation.hpp"

namespace uncross {

// A free variable with a fractional value, or -1 if there is none in any row.
[[nodiscard]] VarId choose_branch(Relaxation& relaxation);

}  // namespace uncross
