// One attempt to show that every expansion needs a given number of crossings, by cases over the trees.
#pragma once

#include <condition_variable>
#include <deque>
#include <mutex>

#include "graph/best_expansion.hpp"
#include "proof/statements.hpp"
#include "solver/lower/minor/partial_expansion.hpp"
#include "solver/lower/plain_solver.hpp"

namespace uncross {

// The cost of some quick drawing, or kInfinite if it is stopped. It need not look for one that is cheaper than `floor`.
// Different threads may call it at once.
using QuickDrawer = std::function<Cost(const Graph&, Cost floor, std::uint64_t seed, const Stop&)>;

// The cases of a finished proof, each before its children.
struct ExpansionCases {
  struct Case {
    EdgeId attached = -1;  // if it has children
    std::vector<int> children;
    std::string proof;  // if it has none
  };

  void write(Statements& proof, int number = 0) const;

  std::deque<Case> cases;
  Theorems theorems;
};

class ExpansionRound {
 public:
  // `best` gets the better expansions that it meets. All references outlive the round.
  ExpansionRound(Cost bound, BestExpansion& best, const PlainSolver& solve, const QuickDrawer& draw)
      : bound_(bound), best_(best), solve_(solve), draw_(draw) {}

  // `start` has a drawing that costs `cost`. Missing if the bound does not hold, or if the slice ends first.
  std::optional<ExpansionCases> run(const PartialExpansion& start, Cost cost, std::uint64_t seed, Slice& slice);
  [[nodiscard]] std::int64_t nodes() const { return nodes_; }

 private:
  struct Open {
    PartialExpansion expansion;
    Cost cost = 0;  // of the best drawing that is known
    std::uint64_t seed = 0;
    int number = 0;
  };

  void work(int thread, Slice& slice);
  [[nodiscard]] bool settle(Open open, int thread, Slice& slice);
  [[nodiscard]] bool branch(const Open& open, const Stop& stop);

  Cost bound_;
  BestExpansion& best_;
  const PlainSolver& solve_;
  const QuickDrawer& draw_;
  std::mutex mutex_;  // for all below
  std::condition_variable changed_;
  std::vector<Open> open_;
  int busy_ = 0;
  bool has_failed_ = false;
  ExpansionCases found_;
  std::size_t bytes_ = 0;
  std::int64_t nodes_ = 0;
};

}  // namespace uncross
