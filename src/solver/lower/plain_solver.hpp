// How the prover of a variant has plain crossing numbers found for it.
#pragma once

#include <functional>
#include <optional>
#include <string>

#include "solver/lower/prover.hpp"
#include "uncross/solve.hpp"

namespace uncross {

struct PlainTask {
  std::optional<Cost> at_least;
  double seconds = 0;
  bool has_one_thread = false;
  Slice* reported_to = nullptr;  // only on the thread that was given the slice
};

struct PlainAnswer {
  Result result;
  std::string proof;  // whole, as compressed frames; empty if no proof is written
};

// As solve(). Different threads may call it at once.
using PlainSolver = std::function<PlainAnswer(const Graph&, const PlainTask&)>;

// The provers of variants keep their proofs in memory until the drawing is known, and stop at this size.
inline constexpr std::size_t kMostKeptProofBytes = std::size_t{512} << 20;

}  // namespace uncross
