// `uncross solve`: reads, solves and prints one graph after another.
#pragma once

#include "cli/answering.hpp"

namespace uncross {

// Returns the exit status.
int run_solve(const SolveArguments& arguments);

}  // namespace uncross
