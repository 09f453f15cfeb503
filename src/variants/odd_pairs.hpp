// A lower bound for simultaneous drawings: the least cost of the pairs of edges without a common end that cross an odd
// number of times. It holds however often edges cross, and whether or not they are adjacent.
#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "heuristic/prices.hpp"
#include "variants/part.hpp"

namespace uncross {

// Any drawing arises from one fixed drawing by passing edges over vertices, so the parities of the pairs are the
// values of linear forms modulo 2. If "all are even" has no solution, some pair of the contradiction is odd, and the
// search branches on which.
class OddPairs {
 public:
  [[nodiscard]] static bool is_small_enough(const Graph& graph);

  // `graph` has no loops. `allowance` outlives the search.
  OddPairs(const Graph& graph, Members members, const Allowance& allowance);

  // True if the odd pairs cost at least `bound` in every drawing. False also when stopped.
  bool proves(Cost bound);

  [[nodiscard]] std::int64_t nodes() const { return nodes_; }

 private:
  using Bits = std::vector<std::uint64_t>;
  enum class State : char { kFree, kEven, kOdd };
  struct Pair {
    Bits form;  // a bit for each edge and vertex, and a last one for the constant
    Cost cost = 0;
    State state = State::kFree;
  };

  [[nodiscard]] std::optional<std::vector<int>> contradiction(const std::vector<bool>& ignored) const;

  const Allowance& allowance_;
  int constant_;  // its bit
  std::vector<Pair> pairs_;
  std::int64_t nodes_ = 0;
};

}  // namespace uncross
