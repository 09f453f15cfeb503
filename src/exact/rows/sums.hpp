// Finds violated {0,1/2}-cuts: sums of a few parity equations, in which shared variables cancel.
#pragma once

#include <cstdint>
#include <vector>

#include "base/rng.hpp"
#include "exact/relaxation.hpp"

namespace uncross {

// A crossing of value 1/2 can serve as odd in one row and as even in another. Only their sum rules that out.
class SumSeparator {
 public:
  // Walks from `starts` of the first `rows` rows, adding one equation at a time. Returns the number of rows added.
  int separate(Relaxation& relaxation, int rows, int starts, Rng& rng);

  [[nodiscard]] std::int64_t work() const { return work_; }

 private:
  struct Equation {
    int row = 0;
    float doubt = 0;      // of all its variables together
    bool broken = false;  // by the rounded point
    int tokens = 0;       // in its reason
    int size = 0;
  };

  void index_rows(const Relaxation& relaxation, int rows);
  bool walk_from(int start, Rng& rng);
  void toggle(int equation);
  bool add_sum(Relaxation& relaxation);

  std::vector<float> doubt_;  // for each variable, its distance from the nearer of 0 and 1
  std::vector<Equation> equations_;
  Lists support_;  // for each equation, its variables in doubt
  Lists users_;    // for each variable, positions in support_
  std::vector<int> equation_at_;
  std::vector<VarId> sum_;
  std::vector<char> in_sum_;
  std::vector<float> overlap_;
  std::vector<int> touched_;
  std::vector<int> chosen_;
  std::vector<Literal> literals_;
  Reason reason_;
  std::int64_t work_ = 0;
};

}  // namespace uncross
