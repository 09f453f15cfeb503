// solve(), for a graph that a proof derives from another.
#pragma once

#include <functional>

#include "proof/statements.hpp"
#include "uncross/solve.hpp"

namespace uncross {

// `open` writes the start of the proof, after which `graph` is graph number 0. The arguments are valid, and ask for no
// witness.
[[nodiscard]] Result solve_derived(const Graph& graph, const Options& options,
                                   const std::function<void(Statements&)>& open);

}  // namespace uncross
