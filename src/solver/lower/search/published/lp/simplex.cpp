#include "solver/lower/search/published/lp/simplex.hpp"

#include <Clp_C_Interface.h>

#include <ClpEventHandler.hpp>
#include <ClpSimplex.hpp>
#include <algorithm>
#include <memory>
#include <numeric>

#include "base/size.hpp"

namespace uncross::published {
namespace {

constexpr double kCutoffInLp = 10;      // costs are scaled down to make it at most this
constexpr double kElasticPrice = 1000;  // cutoffs
constexpr double kTiny = 1e-6;
constexpr int kPerturbIfStuck = 100;

class StopHandler : public ClpEventHandler {
 public:
  explicit StopHandler(const Stop& stop) : stop_(stop) {}
  int event(Event which) override { return which == endOfIteration && stop_.reached() ? 0 : -1; }
  [[nodiscard]] ClpEventHandler* clone() const override { return new StopHandler(*this); }

 private:
  Stop stop_;
};

// Clp's C functions work whichever standard library built it. Its classes hold strings and vectors, so their layout
// does not. Only the event handler has no C function.
void pass_in(Clp_Simplex* clp, const StopHandler& handler) {
  ClpSimplex* const model = *static_cast<ClpSimplex**>(clp);  // the first member, by Coin_C_defines.h
  model->passInEventHandler(&handler);
}

// By columns, of which the last is the elastic one.
struct Matrix {
  explicit Matrix(const LpNode& node) {
    std::vector<int> place(node.columns.size(), 0);
    for (const LpNode::Entry& entry : node.rows) {
      for (const Literal term : entry.terms) ++place[var_of(term)];
    }
    for (int c = 0; c < size_of(node.columns); ++c) {
      const LpNode::Variable& variable = node.columns[c];
      const bool matters =
          variable.status == LpNode::kBasic || variable.fixed == 1 || (variable.fixed != 0 && place[c] > 0);
      if (variable.loaded && matters) {
        columns.push_back(c);
        const int length = std::exchange(place[c], start.back());
        start.push_back(start.back() + length);
      } else {
        place[c] = -1;
      }
    }
    start.push_back(start.back() + size_of(node.rows));
    row.resize(start.back());
    value.assign(start.back(), 1);
    std::iota(row.end() - size_of(node.rows), row.end(), 0);
    for (int r = 0; r < size_of(node.rows); ++r) {
      for (const Literal term : node.rows[r].terms) {
        if (int& at = place[var_of(term)]; at >= 0) {
          row[at] = r;
          value[at++] = is_complement(term) ? -1 : 1;
        }
      }
    }
  }

  std::vector<int> columns;  // their numbers in the node
  std::vector<CoinBigIndex> start{0};
  std::vector<int> row;
  std::vector<double> value;
};

void load(Clp_Simplex* clp, const LpNode& node, const Matrix& matrix, Cost cutoff, double scale, double nudge) {
  std::vector<double> lower;
  std::vector<double> upper;
  std::vector<double> cost;
  std::vector<unsigned char> status;
  for (const int c : matrix.columns) {
    const LpNode::Variable& variable = node.columns[c];
    const int first_segments = static_cast<int>(variable.column.i == 0) + static_cast<int>(variable.column.j == 0);
    lower.push_back(variable.fixed == 1 ? 1 : 0);
    upper.push_back(variable.fixed == 0 ? 0 : 1);
    cost.push_back(static_cast<double>(std::min(node.cost(variable.column), 2 * cutoff)) * scale *
                   (1 + nudge * first_segments));
    status.push_back(variable.status);
  }
  lower.push_back(0);
  upper.push_back(COIN_DBL_MAX);
  cost.push_back(kElasticPrice * static_cast<double>(cutoff) * scale);
  status.push_back(LpNode::kAtLowerBound);
  std::vector<double> at_least;
  for (const LpNode::Entry& entry : node.rows) {
    at_least.push_back(entry.row->at_least);
    status.push_back(entry.status);
  }
  if (std::count(status.begin(), status.end(), LpNode::kBasic) < size_of(node.rows))
    status[matrix.columns.size()] = LpNode::kBasic;
  Clp_loadProblem(clp, size_of(cost), size_of(at_least), matrix.start.data(), matrix.row.data(), matrix.value.data(),
                  lower.data(), upper.data(), cost.data(), at_least.data(), nullptr);
  Clp_copyinStatus(clp, status.data());
}

void read(Clp_Simplex* clp, const Matrix& matrix, double scale, LpNode& node) {
  for (int k = 0; k < size_of(matrix.columns); ++k) {
    LpNode::Variable& variable = node.columns[matrix.columns[k]];
    const double value = Clp_getColSolution(clp)[k];
    variable.value = value > kTiny ? static_cast<float>(std::min(value, 1.0)) : 0;
    variable.status = Clp_getColumnStatus(clp, k);
    if (variable.value > 0 && variable.column.is_crossing()) node.support.push_back(matrix.columns[k]);
  }
  for (int r = 0; r < size_of(node.rows); ++r) {
    node.rows[r].dual = Clp_getRowPrice(clp)[r] / scale;
    node.rows[r].status = Clp_getRowStatus(clp, r);
  }
}

}  // namespace

Solution solve_lp(LpNode& node, Cost cutoff, double nudge, bool stop_early, const Stop& stop) {
  node.support.clear();
  for (LpNode::Variable& variable : node.columns) variable.value = 0;
  const Matrix matrix(node);
  const double scale = std::min(1.0, kCutoffInLp / static_cast<double>(cutoff));
  const std::unique_ptr<Clp_Simplex, decltype(&Clp_deleteModel)> owner(Clp_newModel(), Clp_deleteModel);
  Clp_Simplex* const clp = owner.get();
  Clp_setLogLevel(clp, 0);
  load(clp, node, matrix, cutoff, scale, nudge);
  Clp_scaling(clp, 0);
  Clp_setPerturbation(clp, kPerturbIfStuck);
  if (stop_early) Clp_setDualObjectiveLimit(clp, (static_cast<double>(cutoff) - 0.98) * scale);
  const StopHandler handler(stop);
  pass_in(clp, handler);
  Clp_dual(clp, 0);
  read(clp, matrix, scale, node);

  Solution solution{.feasible = Clp_getColSolution(clp)[matrix.columns.size()] < kTiny,
                    .work = 1000 + (Clp_numberIterations(clp) + 20) * std::ssize(matrix.row) / 20};
  if (Clp_isProvenOptimal(clp) != 0) solution.status = Solution::Status::kOptimal;
  if (Clp_isProvenPrimalInfeasible(clp) != 0 && stop_early) solution.status = Solution::Status::kAboveLimit;
  return solution;
}

}  // namespace uncross::published
