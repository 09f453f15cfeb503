// The lower bound from a tree of cases, each bounded by a weighted sum of rows.
#pragma once

#include <map>
#include <memory>
#include <vector>

#include "rows.hpp"

namespace verify {

// Invariant: each good drawing that costs less than `floor_` agrees with the fixings of some open case, obeys that
// case's rows, and costs at least its bound. Costs are in the variables' unit.
class Search {
 public:
  // Opens case `root`, of all good drawings. `piece` outlives the search.
  Search(const Graph& piece, Integer root);
  Search(const Search&) = delete;
  Search& operator=(const Search&) = delete;
  ~Search() = default;

  // These read the arguments after the number of an open case.
  // Returns the numbers of the two new cases.
  std::array<Integer, 2> split(Tokens& in, Integer id);
  // True if the case is closed.
  bool bound(Tokens& in, Integer id);

  [[nodiscard]] bool is_over() const { return open_.empty(); }
  // A bound on the cost of every drawing of the piece; kInfinite if there is none.
  [[nodiscard]] Integer lower_bound() const;

 private:
  __extension__ using Wide = __int128;
  struct Case {
    Fixings fixings;
    std::vector<std::shared_ptr<const Row>> rows;
    Integer bound = 0;
  };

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
