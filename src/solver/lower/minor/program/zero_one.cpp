#include "solver/lower/minor/program/zero_one.hpp"

#include <Clp_C_Interface.h>

#include <algorithm>
#include <limits>
#include <memory>

#include "base/size.hpp"

namespace uncross::tree_program {
namespace {

class BranchAndCut {
 public:
  BranchAndCut(const ZeroOneProgram& program, int most, const std::function<bool()>& go_on)
      : program_(program),
        most_(most),
        go_on_(go_on),
        columns_(size_of(program.costs)),
        lower_(columns_ + 1, 0),
        upper_(columns_ + 1, 1) {
    // One more column is in every row at a high price, so that duals also show infeasibility.
    constexpr double kElasticPrice = 1000;
    std::vector<double> costs = program.costs;
    costs.push_back(kElasticPrice * (most + 1));
    upper_.back() = std::numeric_limits<double>::max();
    const std::vector<CoinBigIndex> starts(costs.size() + 1, 0);
    Clp_setLogLevel(lp(), 0);
    Clp_loadProblem(lp(), size_of(costs), 0, starts.data(), nullptr, nullptr, lower_.data(), upper_.data(),
                    costs.data(), nullptr, nullptr);
    Clp_scaling(lp(), 0);
    add(program.rows);
  }

  ZeroOneOutcome run() {
    std::vector<int> path;  // the fixed columns. Each is tried at 1, and then at 0
    for (Step step = solve_node(); step.status != Status::kFound; step = solve_node()) {
      if (step.column >= 0) {
        lower_[path.emplace_back(step.column)] = 1;
        continue;
      }
      for (; !path.empty() && upper_[path.back()] == 0; path.pop_back()) upper_[path.back()] = 1;
      if (step.status == Status::kUnknown || path.empty()) return {step.status, {}, nodes_};
      lower_[path.back()] = upper_[path.back()] = 0;
    }
    return {Status::kFound, point_, nodes_};
  }

 private:
  using Status = ZeroOneOutcome::Status;
  static constexpr double kTiny = 1e-6;
  struct Step {
    Status status = Status::kUnknown;
    int column = -1;  // to branch on
  };

  [[nodiscard]] Clp_Simplex* lp() const { return lp_.get(); }

  Step solve_node() {
    constexpr int kMostRounds = 2;
    ++nodes_;
    Clp_chgColumnLower(lp(), lower_.data());
    Clp_chgColumnUpper(lp(), upper_.data());
    for (int round = 0; go_on_(); ++round) {
      Clp_dual(lp(), 0);
      if (bound_from_duals() > most_ + 1e-4) return {Status::kNone};
      if (Clp_isProvenOptimal(lp()) == 0) break;
      point_.assign(Clp_getColSolution(lp()), Clp_getColSolution(lp()) + columns_);
      const int column = fractional_column();
      const std::vector<Row> rows = column < 0 || round < kMostRounds ? program_.separate(point_) : std::vector<Row>();
      if (rows.empty()) return {column < 0 ? Status::kFound : Status::kUnknown, column};
      drop_slack_rows();
      add(rows);
    }
    return {};
  }

  // It holds for any duals, so it does not rest on the solver's tolerances.
  [[nodiscard]] double bound_from_duals() const {
    std::vector<double> reduced = program_.costs;
    double bound = 0;
    for (int r = 0; r < size_of(rows_); ++r) {
      const double dual = Clp_getRowPrice(lp())[r];
      if (!(dual > 0 && dual < 1 / kTiny)) continue;
      bound += dual * rows_[r].at_least;
      for (const auto& [column, coefficient] : rows_[r].terms) reduced[column] -= dual * coefficient;
    }
    for (int c = 0; c < columns_; ++c) bound += reduced[c] * (reduced[c] < 0 ? upper_[c] : lower_[c]);
    return bound;
  }

  [[nodiscard]] int fractional_column() const {
    int best = -1;
    const auto rank = [&](int c) { return point_[c] - program_.costs[c]; };
    for (int c = 0; c < columns_; ++c) {
      if (lower_[c] < upper_[c] && point_[c] > kTiny && point_[c] < 1 - kTiny && (best < 0 || rank(c) > rank(best)))
        best = c;
    }
    return best;
  }

  void add(const std::vector<Row>& rows) {
    std::vector<CoinBigIndex> starts{0};
    std::vector<int> columns;
    std::vector<double> values;
    std::vector<double> at_least;
    for (const Row& row : rows) {
      for (const auto& [column, coefficient] : row.terms) {
        columns.push_back(column);
        values.push_back(coefficient);
      }
      columns.push_back(columns_);
      values.push_back(1);
      starts.push_back(size_of(columns));
      at_least.push_back(row.at_least);
      rows_.push_back(row);
    }
    const std::vector<double> at_most(rows.size(), std::numeric_limits<double>::max());
    Clp_addRows(lp(), size_of(rows), at_least.data(), at_most.data(), starts.data(), columns.data(), values.data());
  }

  void drop_slack_rows() {
    constexpr int kMostSeparatedRows = 60;
    const int first = size_of(program_.rows);
    if (size_of(rows_) < first + kMostSeparatedRows) return;
    std::vector<int> dropped;
    int kept = first;
    for (int r = first; r < size_of(rows_); ++r) {
      if (Clp_getRowActivity(lp())[r] > rows_[r].at_least + 0.1) {
        dropped.push_back(r);
      } else {
        std::swap(rows_[kept++], rows_[r]);
      }
    }
    rows_.resize(kept);
    Clp_deleteRows(lp(), size_of(dropped), dropped.data());
  }

  const ZeroOneProgram& program_;
  int most_;
  const std::function<bool()>& go_on_;
  int columns_;
  std::unique_ptr<Clp_Simplex, decltype(&Clp_deleteModel)> lp_{Clp_newModel(), Clp_deleteModel};
  std::vector<double> lower_;
  std::vector<double> upper_;
  std::vector<Row> rows_;
  std::vector<double> point_;
  std::int64_t nodes_ = 0;
};

}  // namespace

ZeroOneOutcome solve_zero_one(const ZeroOneProgram& program, int most, const std::function<bool()>& go_on) {
  return BranchAndCut(program, most, go_on).run();
}

}  // namespace uncross::tree_program
