// The rows of an LP, rearranged for the vector kernels.
#pragma once

#include <span>
#include <vector>

#include "solver/lower/search/lp/kernels.hpp"

namespace uncross {

// "These literals sum to at least `at_least`".
struct Row {
  int begin = 0;
  int size = 0;
  int special = 0;  // complements and cost-free variables, which come first
  int in_play = 0;  // those, and the next ones that take part in the steps
  int at_least = 0;
  float multiplier = 0;
  float mean = 0;        // of the multiplier over the last steps
  bool dormant = false;  // its multiplier was 0 after the last round, and will probably stay so

  [[nodiscard]] std::span<const Literal> among(std::span<const Literal> literals) const {
    return literals.subspan(begin, size);
  }
};

// How far a variable's point moves when the multiplier of a row with it rises by 1.
struct Gains {
  VarId first_free_of_cost = 0;
  float free_of_cost = 1;

  [[nodiscard]] bool is_special(Literal lit) const { return lit >= static_cast<Literal>(first_free_of_cost); }
  [[nodiscard]] float of(Literal lit) const {
    const float size = var_of(lit) < first_free_of_cost ? 1 : free_of_cost;
    return is_complement(lit) ? -size : size;
  }
};

// Rows of like length share a batch, so little is padded. Rows that were found together, and so have many
// variables in common, go to different batches: within one, their steps would add up and overshoot.
class BatchedRows {
 public:
  // Call it whenever the rows change.
  void clear() { batches_.clear(); }
  // Arranges the rows if they were cleared, and reads their multipliers.
  void load(std::span<const Row> rows, std::span<const Literal> literals, const Gains& gains);
  // Moves each mean by this share towards its multiplier.
  void blend(float share);
  // Calls visit(row, multiplier, mean).
  template <class Visit>
  void for_each_row(Visit visit) const {
    for (std::size_t i = 0; i < order_.size(); ++i) {
      const RowBatch& batch = batches_[i / kBatchRows];
      visit(order_[i], batch.multiplier[i % kBatchRows], batch.mean[i % kBatchRows]);
    }
  }

  // One pass over the rows, with or without the dormant ones. Returns the work done, in vectors.
  int ascend(std::span<float> point, bool dormant_too);

 private:
  void choose_order(std::span<const Row> rows);
  void arrange(std::span<const Row> rows, std::span<const Literal> literals, const Gains& gains);
  void damp(RowBatch& batch, std::span<const Row> rows, std::span<const int> members,
            std::span<const Literal> literals);

  std::vector<int> order_;  // row order_[i] is in batch i / kBatchRows
  std::vector<RowBatch> batches_;
  std::size_t awake_batches_ = 0;
  std::vector<Literal> literals_;
  std::vector<float> gains_;
  std::vector<float> scratch_;
  std::vector<std::uint8_t> uses_;  // of each variable in one batch; all 0 in between
};

}  // namespace uncross
