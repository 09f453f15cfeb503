// The lower bound from a tree of cases, each bounded by a weighted sum of rows.
#pragma once

#include <map>
#include <memory>
#include <set>
#include <vector>

#include "rows.hpp"

namespace verify {

// Invariant, for good drawings that cost less than `floor_` (in the variables' unit): each has a symmetric image that
// obeys the decisions of some open case. And one that obeys a case's decisions also agrees with its fixings, obeys its
// rows, and costs at least its bound.
class Search {
 public:
  enum class On { kVariable, kOrbit, kOddSum, kCap };

  // Opens case `root`, of all good drawings. `piece` outlives the search.
  Search(const Graph& piece, Integer root, Integer version, ReadKnown read_known);
  Search(const Search&) = delete;
  Search& operator=(const Search&) = delete;
  ~Search() = default;

  // These read the arguments after the number of an open case.
  // Returns the numbers of the two new cases.
  std::array<Integer, 2> split(Tokens& in, Integer id, On on);
  void sort(Tokens& in, Integer id);
  // True if the case is closed.
  bool bound(Tokens& in, Integer id);

  [[nodiscard]] bool is_over() const { return open_.empty(); }
  [[nodiscard]] std::vector<Integer> open_cases() const;
  // A bound on the cost of every drawing of the piece; kInfinite if there is none.
  [[nodiscard]] Integer lower_bound() const;

 private:
  struct Case {
    Fixings fixings;
    std::vector<std::shared_ptr<const Row>> rows;
    Integer bound = 0;
    std::set<Literal> decisions;                      // literals that are 1
    std::vector<std::shared_ptr<const Row>> assumed;  // decisions that are rows
  };

  void decide_variable(Tokens& in, Case& zero, Case& one, bool on_orbit);
  void decide_cap(Tokens& in, Case& zero, Case& one);
  std::vector<Integer> read_rows(Tokens& in, Case& current);
  Wide subtract_rows(const Case& current, const std::vector<Integer>& multipliers, std::vector<int>& involved);

  Variables variables_;
  RowReader rows_;
  Integer impossible_;  // more than any good drawing costs
  Integer floor_;
  std::map<Integer, Case> open_;
  std::vector<Integer> reduced_;  // all 0 between steps
};

}  // namespace verify
