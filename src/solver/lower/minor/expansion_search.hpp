// The exact minor crossing number of a small graph: branch and bound over the trees that its vertices can become.
#pragma once

#include <vector>

#include "base/rng.hpp"
#include "solver/lower/minor/expansion_round.hpp"

namespace uncross {

// It suffices to look at trees whose nodes have degree 3. They are built up an edge of the graph at a time, and the
// plain crossing number of the edges attached so far is a bound for them. Each round raises the bound by one.
class ExpansionSearch : public Prover {
 public:
  // The graph has no loops. The references outlive the search.
  ExpansionSearch(const Subdivision& part, const std::vector<bool>& splittable, BestExpansion& best, Statements& proof,
                  PlainSolver solve, QuickDrawer draw, std::uint64_t seed)
      : part_(part),
        splittable_(splittable),
        best_(best),
        proof_(proof),
        solve_(std::move(solve)),
        draw_(std::move(draw)),
        rng_(seed) {}

  [[nodiscard]] Demand demand() const override { return Demand::kLongCall; }
  // `best` gets the better expansions that it meets.
  void prove(Slice& slice) override;
  void conclude() override;

 private:
  // Edges that need no choice of a tree, with as many crossings as it finds; and that number.
  [[nodiscard]] std::pair<PartialExpansion, Cost> choose_start(Slice& slice);
  void keep(ExpansionCases cases, Cost bound);

  const Subdivision& part_;
  const std::vector<bool>& splittable_;
  BestExpansion& best_;
  Statements& proof_;
  PlainSolver solve_;
  QuickDrawer draw_;
  Rng rng_;
  std::vector<EdgeId> first_edges_;
  ExpansionCases cases_;  // of the bound
};

}  // namespace uncross
