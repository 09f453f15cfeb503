#include "solver/lower/averaging/orbit_lp.hpp"

#include <Clp_C_Interface.h>

#include <algorithm>
#include <cmath>
#include <utility>

#include "base/rng.hpp"
#include "base/size.hpp"
#include "solver/lower/search/lp/certificate.hpp"
#include "solver/lower/search/target.hpp"

namespace uncross {

OrbitLp::OrbitLp(const Folding& folding)
    : folding_(folding), residue_(kleitman_residue(folding.model().graph())), clp_(Clp_newModel(), Clp_deleteModel) {
  const std::span<const Cost> costs = folding.model().costs();
  if (costs.size() > 1) scale_ = static_cast<double>(*std::min_element(costs.begin() + 1, costs.end()));
  Clp_setLogLevel(clp_.get(), 0);
}

int OrbitLp::column_of(VarId orbit) {
  if (orbit >= size_of(column_of_)) column_of_.resize(orbit + 1, -1);
  if (column_of_[orbit] < 0) {
    column_of_[orbit] = size_of(orbit_of_);
    orbit_of_.push_back(orbit);
    sums_.push_back(0);
  }
  return column_of_[orbit];
}

bool OrbitLp::add_row(std::span<const Literal> literals, int at_least) {
  FoldedRow row{.at_least = at_least};
  for (const Literal lit : literals) {
    sums_[column_of(var_of(lit))] += is_complement(lit) ? -1 : 1;
    row.at_least -= is_complement(lit) ? 1 : 0;
  }
  row.hash = mix(row.at_least);
  for (const Literal lit : literals) {
    const int column = column_of_[var_of(lit)];
    if (const int sum = std::exchange(sums_[column], 0); sum != 0) {
      row.columns.push_back(column);
      row.coefficients.push_back(sum);
      row.hash += mix(static_cast<std::uint64_t>(column + 1) << 32 | static_cast<std::uint32_t>(sum));
    }
  }
  work_ += size_of(literals) / 4;
  if (row.columns.empty() || !present_.insert(row.hash, 0)) return false;
  rows_.push_back(std::move(row));
  return true;
}

void OrbitLp::keep_rows(std::span<const int> rows) {
  if (rows.size() == rows_.size()) return;
  load_new_parts();
  std::vector<FoldedRow> old = std::exchange(rows_, {});
  std::vector<int> dropped;
  present_.clear();
  for (int row = 0; row < size_of(old); ++row) {
    if (rows_.size() == rows.size() || rows[rows_.size()] != row) {
      dropped.push_back(row);
    } else {
      present_.insert(rows_.emplace_back(std::move(old[row])).hash, 0);
    }
  }
  Clp_deleteRows(clp_.get(), size_of(dropped), dropped.data());
}

void OrbitLp::load_new_parts() {
  std::vector<double> lower;
  std::vector<double> upper;
  std::vector<double> costs;
  for (const VarId orbit : std::span(orbit_of_).subspan(Clp_numberColumns(clp_.get()))) {
    lower.push_back(folding_.is_half(orbit) ? 0.5 : 0);
    upper.push_back(1 - lower.back());
    costs.push_back(static_cast<double>(folding_.cost(orbit)) / scale_);
  }
  std::vector<CoinBigIndex> starts(costs.size() + 1, 0);
  Clp_addColumns(clp_.get(), size_of(costs), lower.data(), upper.data(), costs.data(), starts.data(), nullptr, nullptr);

  std::vector<int> columns;
  std::vector<double> coefficients;
  lower.clear();
  starts.assign(1, 0);
  for (const FoldedRow& row : std::span(rows_).subspan(Clp_numberRows(clp_.get()))) {
    columns.insert(columns.end(), row.columns.begin(), row.columns.end());
    coefficients.insert(coefficients.end(), row.coefficients.begin(), row.coefficients.end());
    starts.push_back(size_of(columns));
    lower.push_back(row.at_least);
  }
  Clp_addRows(clp_.get(), size_of(lower), lower.data(), nullptr, starts.data(), columns.data(), coefficients.data());
}

bool OrbitLp::solve(std::int64_t work) {
  constexpr std::int64_t kWorkToStart = 5000;
  constexpr std::int64_t kPivotsToStart = 20;
  if (rows_.empty()) return true;
  load_new_parts();
  const std::int64_t per_pivot = 200 + Clp_getNumElements(clp_.get()) / 20 + rows() + size_of(orbit_of_) / 2;
  Clp_setMaximumIterations(clp_.get(), static_cast<int>(std::max(work / per_pivot, kPivotsToStart)));
  Clp_dual(clp_.get(), 0);
  work_ += kWorkToStart + (Clp_numberIterations(clp_.get()) + kPivotsToStart) * per_pivot;
  return Clp_isIterationLimitReached(clp_.get()) == 0;
}

double OrbitLp::value(Literal lit) const {
  const VarId orbit = var_of(lit);
  const int column = orbit < size_of(column_of_) ? column_of_[orbit] : -1;
  double z = orbit < folding_.crossing_orbits() ? 0 : 0.5;
  if (column >= 0 && column < Clp_numberColumns(clp_.get()))
    z = std::clamp(Clp_getColSolution(clp_.get())[column], 0.0, 1.0);
  return is_complement(lit) ? 1 - z : z;
}

double OrbitLp::multiplier(int row) const {
  const double dual = row < Clp_numberRows(clp_.get()) ? scale_ * Clp_getRowPrice(clp_.get())[row] : 0;
  return std::isfinite(dual) && dual > 1e-9 ? dual : 0;
}

bool OrbitLp::is_slack(int row) const {
  constexpr int kBasicStatus = 1;
  return Clp_getRowStatus(clp_.get(), row) == kBasicStatus;
}

double OrbitLp::objective() const { return rows_.empty() ? 0 : scale_ * Clp_objectiveValue(clp_.get()); }

Cost OrbitLp::certify(Average& average) const {
  constexpr double kFinestShare = 0x1p30;
  constexpr double kLargestMultiplier = 0x1p61;
  constexpr Cost kLargestBound = Cost{1} << 62;
  double highest = 1;
  for (int row = 0; row < rows(); ++row) highest = std::max(highest, multiplier(row));
  const double factor = std::min(kFinestShare, kLargestMultiplier / highest);
  average = {folding_.generators(), std::max<std::int64_t>(static_cast<std::int64_t>(factor), 1)};

  std::vector<Wide> reduced;
  for (const VarId orbit : orbit_of_) reduced.push_back(Wide{folding_.cost(orbit)} * average.denominator);
  Wide twice = 0;
  for (int r = 0; r < rows(); ++r) {
    const Wide y = average.multipliers.emplace_back(
        std::llround(multiplier(r) * std::min(factor, static_cast<double>(average.denominator))));
    const FoldedRow& row = rows_[r];
    twice += 2 * y * row.at_least;
    for (int i = 0; i < size_of(row.columns) && y > 0; ++i)
      reduced[row.columns[i]] -= y * std::lround(row.coefficients[i]);
  }
  for (int column = 0; column < size_of(reduced); ++column)
    twice += folding_.is_half(orbit_of_[column]) ? reduced[column] : 2 * std::min<Wide>(reduced[column], 0);
  const Wide units = (std::max<Wide>(twice, 0) + 2 * average.denominator - 1) / (2 * average.denominator);
  const Cost unit = folding_.model().unit();
  if (units > kLargestBound / unit) return 0;
  average.has_parity = units > 0 && residue_ == 1 - static_cast<int>(units % 2);
  return static_cast<Cost>(units) * unit + (average.has_parity ? 1 : 0);
}

}  // namespace uncross
