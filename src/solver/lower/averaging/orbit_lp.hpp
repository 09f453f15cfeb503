// The LP with one variable for each orbit. It is small, so the simplex method of Clp solves it exactly.
#pragma once

#include <memory>
#include <span>
#include <vector>

#include "proof/average.hpp"
#include "solver/lower/averaging/folding.hpp"

namespace uncross {

class OrbitLp {
 public:
  // `folding` outlives the LP.
  explicit OrbitLp(const Folding& folding);

  // `literals` are those of orbits, and may repeat. False if the row is present already.
  bool add_row(std::span<const Literal> literals, int at_least);
  // `rows` increase.
  void keep_rows(std::span<const int> rows);
  // Goes on from the last basis, for about this much work at most. False if that did not reach the optimum.
  bool solve(std::int64_t work);

  [[nodiscard]] int rows() const { return static_cast<int>(rows_.size()); }
  [[nodiscard]] double value(Literal lit) const;
  [[nodiscard]] double multiplier(int row) const;
  [[nodiscard]] bool is_slack(int row) const;
  [[nodiscard]] double objective() const;
  // Of the graph, in exact arithmetic. `average` gets all but its rows, and a multiplier for each row, which may be 0.
  [[nodiscard]] Cost certify(Average& average) const;
  // In the units of Annealer::work().
  [[nodiscard]] std::int64_t work() const { return work_; }

 private:
  struct FoldedRow {
    std::vector<int> columns;
    std::vector<double> coefficients;  // whole numbers
    int at_least = 0;
    std::uint64_t hash = 0;
  };

  int column_of(VarId orbit);
  void load_new_parts();

  const Folding& folding_;
  std::optional<int> residue_;
  std::unique_ptr<void, void (*)(void*)> clp_;
  double scale_ = 1;            // Clp has the costs divided by this
  std::vector<int> column_of_;  // for each orbit; -1 while it has been in no row
  std::vector<VarId> orbit_of_;
  std::vector<FoldedRow> rows_;
  FlatMap present_;
  std::vector<int> sums_;  // for each column; all 0 in between
  std::int64_t work_ = 0;
};

}  // namespace uncross
