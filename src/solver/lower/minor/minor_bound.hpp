// Counting bounds on the minor crossing number (Bokal, Fijavz and Mohar 2006). docs/proof-format.md has the arguments.
#pragma once

#include <vector>

#include "proof/statements.hpp"
#include "solver/lower/prover.hpp"

namespace uncross {

struct MinorCount {
  Cost bound = 0;
  std::vector<EdgeId> contracted;
};

// It holds whichever vertices may be split. Takes any multigraph; a large one gets 0.
[[nodiscard]] MinorCount minor_counting_bound(const Graph& graph);

// Counts in a non-planar block, in the same with its chains shrunk, and if need be in a Kuratowski subdivision.
class MinorCounter : public Prover {
 public:
  // All outlive the prover.
  MinorCounter(const Subdivision& block, const Subdivision& shrunk, Statements& proof)
      : block_(block), shrunk_(shrunk), proof_(proof) {}

  [[nodiscard]] Demand demand() const override { return Demand::kQuickCall; }
  void prove(Slice& slice) override;
  void conclude() override;

 private:
  const Subdivision& block_;
  const Subdivision& shrunk_;
  Statements& proof_;
  const Subdivision* counted_ = nullptr;
  MinorCount count_;
};

}  // namespace uncross
