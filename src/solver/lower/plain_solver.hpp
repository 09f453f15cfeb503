// How the prover of a variant has plain crossing numbers found for it.
#pragma once

#include <functional>
#include <optional>

#include "solver/lower/prover.hpp"
#include "uncross/solve.hpp"

namespace uncross {

// As solve(), in `share` of the time that the slice has left, and without a proof.
using PlainSolver = std::function<Result(const Graph&, std::optional<Cost> at_least, Slice&, double share)>;

}  // namespace uncross
