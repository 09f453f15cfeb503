// Finds violated {0,1/2}-cuts: sums of the equations of two rows, in which shared variables cancel.
#pragma once

#include <cstdint>
#include <vector>

#include "base/rng.hpp"
#include "solver/lower/search/parity/relaxation.hpp"

namespace uncross {

// A crossing of value 1/2 can serve as odd in one row and as even in another. Only their sum rules that out.
// Sums become rows, and so get summed again in later rounds.
class SumSeparator {
 public:
  // For `grain`, see Reach.
  explicit SumSeparator(float grain = 1) : grain_(grain) {}

  // Finds the best partner for some of the rows, into which all fixings must be folded.
  void separate(Relaxation& relaxation, Rng& rng);

  [[nodiscard]] std::int64_t work() const { return work_; }

 private:
  struct Equation {
    int row = 0;
    int begin = 0;  // in support_
    int end = 0;
    float doubt = 0;      // of its variables in doubt
    bool broken = false;  // by the rounded point
    int tokens = 0;       // in its reason
    int size = 0;
  };

  void index_rows(const Relaxation& relaxation);
  int choose_start(const ProximalLp& lp, Rng& rng) const;
  void list_users();
  [[nodiscard]] std::span<const VarId> support_of(const Equation& equation) const {
    return std::span(support_).subspan(equation.begin, equation.end - equation.begin);
  }
  int best_partner(int start, Rng& rng);
  void add_sum(Relaxation& relaxation, int first_row, int second_row);

  float grain_;
  std::vector<float> doubt_;  // for each variable, its distance from the nearer of 0 and 1
  std::vector<Equation> equations_;
  std::vector<VarId> support_;  // the variables in doubt, of one equation after another
  std::vector<int> users_;
  std::vector<int> user_starts_;  // at 2 * variable + broken: where the equations that have it begin in users_
  std::vector<std::uint8_t> in_sum_;
  std::vector<float> overlap_;
  std::vector<int> touched_;
  std::vector<Literal> literals_;
  Reason reason_;
  std::int64_t work_ = 0;
};

}  // namespace uncross
