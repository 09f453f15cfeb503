// A lower bound for simultaneous drawings: the least cost of the pairs of edges without a common end that cross an odd
// number of times. It holds however often edges cross, and whether or not they are adjacent.
#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "graph/prices.hpp"
#include "proof/statements.hpp"
#include "solver/lower/prover.hpp"

namespace uncross {

// Any drawing arises from one fixed drawing by passing edges over vertices, so the parities of the pairs are the
// values of linear forms modulo 2. If "all are even" has no solution, some pair of the contradiction is odd, and the
// search branches on which.
class OddPairs : public Prover {
 public:
  [[nodiscard]] static bool is_small_enough(const Graph& graph);

  // The block has no loops. All outlive the search.
  OddPairs(const Subdivision& block, Members members, Statements& proof)
      : block_(block), graph_(block.graph), members_(members), proof_(proof) {}

  [[nodiscard]] Demand demand() const override { return Demand::kLongCall; }
  void prove(Slice& slice) override;
  void conclude() override;

 private:
  using Bits = std::vector<std::uint64_t>;
  enum class State : char { kFree, kEven, kOdd };
  struct Pair {
    Bits form;  // a bit for each edge and vertex, and a last one for the constant
    std::pair<EdgeId, EdgeId> edges;
    Cost cost = 0;
    State state = State::kFree;
  };

  [[nodiscard]] std::optional<std::vector<int>> contradiction(const std::vector<bool>& ignored) const;

  void list_pairs();
  // True if the odd pairs cost at least `bound` in every drawing. False also when stopped.
  bool proves(Cost bound, Statements& cases, Slice& slice);
  // The same, by which of the `free` pairs of a contradiction is the first odd one.
  bool branch(const std::vector<int>& set, const std::vector<int>& free, Cost bound, Statements& cases, Slice& slice);
  void write_packing(const std::vector<std::vector<int>>& sets, Statements& cases) const;

  const Subdivision& block_;
  const Graph& graph_;
  Members members_;
  Statements& proof_;
  std::string cases_;  // of the bound, as compressed frames
  int constant_ = 0;   // its bit
  std::vector<Pair> pairs_;
};

}  // namespace uncross
