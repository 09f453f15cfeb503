// The minor crossing number by the paper's integer program, as a second opinion. It writes no proof.
#pragma once

#include <vector>

#include "base/rng.hpp"
#include "graph/best_expansion.hpp"
#include "solver/lower/prover.hpp"

namespace uncross {

// Asks for a drawing with as many crossings as the lower bound, and raises that by one while there is none.
class ProgramProver : public Prover {
 public:
  // `graph` has no loops. It, `splittable` and `best` outlive the prover.
  ProgramProver(const Graph& graph, const std::vector<bool>& splittable, BestExpansion& best, std::uint64_t seed)
      : graph_(graph), splittable_(splittable), best_(best), rng_(seed) {}

  [[nodiscard]] Demand demand() const override { return Demand::kLongCall; }
  void prove(Slice& slice) override;

 private:
  const Graph& graph_;
  const std::vector<bool>& splittable_;
  BestExpansion& best_;
  Rng rng_;
};

}  // namespace uncross
