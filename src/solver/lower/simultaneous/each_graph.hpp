// A simultaneous drawing holds a drawing of each graph, so their crossing numbers add up to a bound.
#pragma once

#include <vector>

#include "graph/prices.hpp"
#include "proof/statements.hpp"
#include "solver/lower/plain_solver.hpp"

namespace uncross {

class EachGraphProver : public Prover {
 public:
  // With an empty `solve` it is quick, and counts one crossing for each graph that is not planar. The rest outlives
  // the prover.
  EachGraphProver(const Subdivision& block, Members members, Statements& proof, PlainSolver solve)
      : block_(block), members_(members), proof_(proof), solve_(std::move(solve)) {}

  [[nodiscard]] Demand demand() const override { return solve_ ? Demand::kLongCall : Demand::kQuickCall; }
  void prove(Slice& slice) override;
  void conclude() override;

 private:
  struct Term {
    std::uint64_t mask = 0;  // of the graphs that have just these edges in the block
    Subgraph subgraph;
    std::string proof;  // empty if a Kuratowski subdivision has to do
  };

  void list_non_planar_graphs();

  const Subdivision& block_;
  Members members_;
  Statements& proof_;
  PlainSolver solve_;
  std::vector<Term> terms_;
};

}  // namespace uncross
