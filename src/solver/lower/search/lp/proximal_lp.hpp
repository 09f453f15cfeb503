// A first-order solver for: minimise cost . z over 0 <= z <= 1, with rows "these literals sum to at least k".
#pragma once

#include <cstdint>
#include <limits>
#include <span>
#include <vector>

#include "solver/lower/search/lp/batched_rows.hpp"
#include "solver/lower/search/lp/certificate.hpp"
#include "solver/lower/search/lp/literal.hpp"

namespace uncross {

// The proximal point method. Each step minimises cost . z + weight / 2 * |z - centre|^2 roughly, by one pass of
// coordinate ascent on the multipliers. Any multipliers >= 0 give a bound, so rows and fixings may change at any time,
// and a copy of the solver is a warm start.
class ProximalLp {
 public:
  // `costs` are those of variables 0..size-1, which start at 0; the first is kZero. Later variables cost nothing.
  // `costs` outlives the solver and its copies. `scale` is the size of a cost that typically has to be paid.
  ProximalLp(std::span<const std::int64_t> costs, double scale);

  VarId add_variable(float start);
  // Gives a free variable that is in no row a new start, so that it can be used for something else.
  void reuse_variable(VarId var, float start);
  void fix(VarId var, bool value);

  // The variables of `literals` are distinct. Fixed ones are folded into the right-hand side.
  void add_row(std::span<const Literal> literals, int at_least);
  // Keeps just the rows listed, in that order, and folds newly fixed variables into them.
  void keep_rows(std::span<const int> rows);

  // For a warm start from saved values: of a free variable, and of a row.
  void move_to(VarId var, float value);
  void warm_row(int row, double multiplier);
  [[nodiscard]] double true_multiplier(int row) const { return proximal_weight_ * rows_[row].multiplier; }

  // Most variables are far below 0 before they are clamped. Those that are more than `margin` below sit out these
  // steps, and catch up afterwards.
  void improve(int steps, float margin = std::numeric_limits<float>::infinity());
  // A smaller weight takes longer steps, and gives a noisier point but a tighter bound.
  void scale_proximal_weight(float factor);
  // From 1 to below 2: by this factor the centre overshoots. That converges sooner, unless long rows overlap.
  void set_stride(float stride) { stride_ = stride; }
  void forget_multipliers();
  // Rounds the multipliers and computes their bound. `cutoff` is what a row that cannot hold has to prove.
  void certify(std::int64_t cutoff, Certificate& certificate);
  // The objective value after `steps` with `vars` fixed. Leaves the solver as it was.
  [[nodiscard]] double probe(std::span<const VarId> vars, bool value, int steps);

  [[nodiscard]] int variables() const { return variables_; }
  [[nodiscard]] int rows() const { return static_cast<int>(rows_.size()); }
  [[nodiscard]] bool is_fixed(VarId var) const { return fixed_[var] != kFree; }
  [[nodiscard]] float value(VarId var) const { return mean_[var]; }
  [[nodiscard]] float literal_value(Literal lit) const {
    return is_complement(lit) ? 1 - value(var_of(lit)) : value(var_of(lit));
  }
  [[nodiscard]] double objective() const;
  [[nodiscard]] float multiplier(int row) const { return rows_[row].multiplier; }
  // The row's literals that were free when it was last added or kept.
  [[nodiscard]] std::span<const Literal> literals(int row) const { return rows_[row].among(literals_); }
  // The first of them. The others are plain crossings, and their values are next to 0.
  [[nodiscard]] std::span<const Literal> literals_in_play(int row) const {
    return literals(row).first(rows_[row].in_play);
  }
  // The very first: complements, and variables without a cost.
  [[nodiscard]] std::span<const Literal> special_literals(int row) const {
    return literals(row).first(rows_[row].special);
  }
  // What the literals must sum to.
  [[nodiscard]] int at_least(int row) const { return rows_[row].at_least; }
  // Whether the variables that are fixed by now satisfy the row.
  [[nodiscard]] bool is_settled(int row) const;
  // Vector blocks processed so far.
  [[nodiscard]] std::int64_t work() const { return work_; }
  // Frees the memory that a waiting solver does not need.
  void park();
  [[nodiscard]] std::size_t bytes() const;

 private:
  static constexpr std::int8_t kFree = -1;

  void fold_fixings(Row& row);
  void choose_variables_in_play(float margin);
  void run(int steps);
  void withdraw(std::span<const Literal> literals, float multiplier);
  void round_multipliers(std::int64_t cutoff, Certificate& certificate) const;

  std::span<const std::int64_t> costs_;
  std::int64_t highest_cost_ = 0;
  double proximal_weight_ = 1;
  float stride_ = 1;
  Gains gains_;
  bool has_new_fixings_ = false;  // that are not folded into the rows
  int variables_ = 0;
  // Invariant, for a free variable: point = centre - gain * reduced cost / proximal weight - 1/2.
  std::vector<float> point_;
  std::vector<float> centre_;
  std::vector<float> mean_;  // of the clamped point over the last steps
  std::vector<std::int8_t> fixed_;
  std::vector<Row> rows_;  // multipliers are stored divided by the proximal weight
  std::vector<Literal> literals_;
  BatchedRows batched_;  // a second copy of the rows, or empty
  std::int64_t work_ = 0;
};

}  // namespace uncross
