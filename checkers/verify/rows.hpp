// Rebuilds each row of a search from the reason that the proof gives for it.
#pragma once

#include <cstdint>
#include <functional>
#include <unordered_map>
#include <utility>
#include <vector>

#include "equations.hpp"

namespace verify {

constexpr Integer kMostRows = 10'000'000;  // that one step states

// The variables that have one value in all drawings of a case.
class Fixings {
 public:
  static constexpr std::int8_t kFree = -1;

  explicit Fixings(std::size_t crossings) : of_crossing_(crossings, kFree) {}

  [[nodiscard]] int value(int variable) const {
    if (variable < static_cast<int>(of_crossing_.size())) return of_crossing_[variable];
    const auto found = of_other_.find(variable);
    return found == of_other_.end() ? kFree : found->second;
  }
  void fix(int variable, bool value) {
    (variable < static_cast<int>(of_crossing_.size()) ? of_crossing_[variable] : of_other_[variable]) = value ? 1 : 0;
  }

 private:
  std::vector<std::int8_t> of_crossing_;
  std::unordered_map<int, std::int8_t> of_other_;
};

// A graph of the proof, and what is proven about it so far.
struct Known {
  const Graph& graph;
  Integer bound;
};
// Reads the number of a graph.
using ReadKnown = std::function<Known(Tokens&)>;

class RowReader {
 public:
  RowReader(Variables& variables, ReadKnown read_known)
      : variables_(variables), equations_(variables), read_known_(std::move(read_known)) {}

  // The row holds for every good drawing that agrees with `fixings`.
  Row read(Tokens& in, const Fixings& fixings);

 private:
  Row read_parity_row(Tokens& in, const Fixings& fixings);
  Row read_rotation_row(Tokens& in);
  Row read_clique_row(Tokens& in);
  Row read_order_row(Tokens& in);
  Row read_lemma_row(Tokens& in, bool is_along_paths);

  Variables& variables_;
  EquationReader equations_;
  ReadKnown read_known_;
};

}  // namespace verify
