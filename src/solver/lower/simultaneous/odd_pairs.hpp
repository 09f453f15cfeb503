// A lower bound for simultaneous drawings: the least cost of the pairs of edges without a common end that cross an odd
// number of times. It holds however often edges cross, and whether or not they are adjacent.
#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "graph/prices.hpp"
#include "solver/lower/prover.hpp"

namespace uncross {

// Any drawing arises from one fixed drawing by passing edges over vertices, so the parities of the pairs are the
// values of linear forms modulo 2. If "all are even" has no solution, some pair of the contradiction is odd, and the
// search branches on which.
class OddPairs : public Prover {
 public:
  [[nodiscard]] static bool is_small_enough(const Graph& graph);

  // `graph` has no loops. Both outlive the search.
  OddPairs(const Graph& graph, Members members) : graph_(graph), members_(members) {}

  [[nodiscard]] Demand demand() const override { return Demand::kLongCall; }
  void prove(Slice& slice) override;

 private:
  using Bits = std::vector<std::uint64_t>;
  enum class State : char { kFree, kEven, kOdd };
  struct Pair {
    Bits form;  // a bit for each edge and vertex, and a last one for the constant
    Cost cost = 0;
    State state = State::kFree;
  };

  [[nodiscard]] std::optional<std::vector<int>> contradiction(const std::vector<bool>& ignored) const;

  void list_pairs();
  // True if the odd pairs cost at least `bound` in every drawing. False also when stopped.
  bool proves(Cost bound, Slice& slice);

  const Graph& graph_;
  Members members_;
  int constant_ = 0;  // its bit
  std::vector<Pair> pairs_;
};

}  // namespace uncross
