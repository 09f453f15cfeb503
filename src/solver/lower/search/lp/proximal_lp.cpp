#include "solver/lower/search/lp/proximal_lp.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

#include "base/size.hpp"

namespace uncross {
namespace {

constexpr double kProximalWeight = 1.1;  // in typical costs
constexpr float kLinkGain = 9;           // variables without a cost are in few rows, so their weight is this much lower
constexpr int kWake = 4;                 // dormant rows take part in every so-manyth step
constexpr float kFar = 1e30F;            // a point this far out stays clamped, which is how variables are fixed

// Reduced costs fit into 64 bits if each scaled cost is at most 2^60 and the multipliers sum to at most 2^62.
constexpr std::int64_t kFinestDenominator = std::int64_t{1} << 16;
constexpr std::int64_t kLargestScaledCost = std::int64_t{1} << 58;
constexpr double kLargestMultiplierSum = 0x1p61;

std::size_t padded(std::size_t size) { return (size + kBatchRows - 1) / kBatchRows * kBatchRows; }

}  // namespace

ProximalLp::ProximalLp(std::span<const std::int64_t> costs, double scale)
    : costs_(costs),
      highest_cost_(*std::max_element(costs.begin(), costs.end())),
      proximal_weight_(kProximalWeight * scale),
      gains_{size_of(costs), kLinkGain},
      variables_(size_of(costs)),
      point_(padded(costs.size()), -kFar),
      centre_(point_.size(), 0),
      mean_(centre_),
      fixed_(costs.size(), kFree) {
  for (VarId var = 0; var < variables_; ++var) {
    point_[var] = static_cast<float>(-static_cast<double>(costs[var]) / proximal_weight_) - 0.5F;
  }
  fix(kZero, false);
}

VarId ProximalLp::add_variable(float start) {
  point_.resize(padded(variables_ + 1), -kFar);
  centre_.resize(point_.size(), 0);
  mean_.resize(point_.size(), 0);
  fixed_.push_back(kFree);
  reuse_variable(variables_, start);
  return variables_++;
}

void ProximalLp::reuse_variable(VarId var, float start) {
  centre_[var] = mean_[var] = start;
  point_[var] = start - 0.5F;
}

void ProximalLp::fix(VarId var, bool value) {
  has_new_fixings_ = true;
  fixed_[var] = value ? 1 : 0;
  centre_[var] = mean_[var] = value ? 1 : 0;
  point_[var] = value ? kFar : -kFar;
}

void ProximalLp::add_row(std::span<const Literal> literals, int at_least) { pack_row(literals, at_least, 0); }

void ProximalLp::pack_row(std::span<const Literal> literals, int at_least, float multiplier) {
  const int begin = size_of(literals_);
  literals_.resize(begin + literals.size());
  Literal* const packed = literals_.data() + begin;
  int size = 0;
  for (const Literal lit : literals) {
    const std::int8_t state = fixed_[var_of(lit)];
    packed[size] = lit;
    size += state == kFree ? 1 : 0;
    at_least -= state == (is_complement(lit) ? 0 : 1) ? 1 : 0;
  }
  const Literal* const plain =
      std::partition(packed, packed + size, [&](Literal lit) { return gains_.is_special(lit); });
  rows_.push_back({.begin = begin,
                   .size = size,
                   .special = static_cast<int>(plain - packed),
                   .at_least = at_least,
                   .multiplier = multiplier});
  literals_.resize(begin + size);
  batched_.clear();
}

void ProximalLp::keep_rows(std::span<const int> rows) {
  std::vector<Row> old_rows = std::exchange(rows_, {});
  const std::vector<Literal> old_literals = std::exchange(literals_, {});
  rows_.reserve(old_rows.size());
  literals_.reserve(old_literals.size());
  batched_.clear();
  for (const int kept : rows) {
    Row& row = old_rows[kept];
    pack_row(row.among(old_literals), row.at_least, std::exchange(row.multiplier, 0.0F));
    rows_.back().mean = row.mean;
    rows_.back().dormant = rows_.back().multiplier == 0;
  }
  for (const Row& row : old_rows) withdraw(row.among(old_literals), row.multiplier);
  has_new_fixings_ = false;
  work_ += size_of(literals_) / kBatchRows;
}

void ProximalLp::move_to(VarId var, float value) {
  point_[var] += value - centre_[var];
  centre_[var] = mean_[var] = value;
}

void ProximalLp::warm_row(int row, double multiplier) {
  const float old = rows_[row].multiplier;
  rows_[row].multiplier = rows_[row].mean = static_cast<float>(multiplier / proximal_weight_);
  withdraw(literals(row), old - rows_[row].multiplier);
}

bool ProximalLp::is_settled(int row) const {
  int missing = at_least(row);
  if (has_new_fixings_) {
    for (const Literal lit : literals(row)) missing -= fixed_[var_of(lit)] == (is_complement(lit) ? 0 : 1) ? 1 : 0;
  }
  return missing <= 0;
}

void ProximalLp::run(int steps) {
  batched_.load(rows_, literals_, gains_);
  for (int step = 0; step < steps; ++step) {
    work_ += batched_.ascend(point_, step % kWake == 0);
    // The iterates oscillate. Their mean gives a better bound, and a better point to separate.
    const float share = 1.0F / static_cast<float>(std::max(step - steps / 10, 0) + 1);
    batched_.blend(share);
    recentre(point_, centre_, mean_, share);
    work_ += size_of(point_) / 64;
  }
}

void ProximalLp::improve(int steps) {
  run(steps);
  batched_.store_multipliers(rows_);
}

void ProximalLp::scale_proximal_weight(float factor) {
  proximal_weight_ *= factor;
  for (Row& row : rows_) {
    row.multiplier /= factor;
    row.mean /= factor;
  }
  for (VarId var = 0; var < variables_; ++var) {
    const float centre = centre_[var] - 0.5F;
    if (!is_fixed(var)) point_[var] = centre + (point_[var] - centre) / factor;
  }
}

void ProximalLp::forget_multipliers() {
  for (Row& row : rows_) {
    withdraw(row.among(literals_), row.multiplier);
    row.multiplier = row.mean = 0;
  }
}

void ProximalLp::withdraw(std::span<const Literal> literals, float multiplier) {
  if (multiplier == 0) return;
  for (const Literal lit : literals) point_[var_of(lit)] -= gains_.of(lit) * multiplier;
}

double ProximalLp::objective() const {
  double sum = 0;
  for (VarId var = 0; var < size_of(costs_); ++var) sum += static_cast<double>(costs_[var]) * mean_[var];
  return sum;
}

double ProximalLp::probe(std::span<const VarId> vars, bool value, int steps) {
  std::vector<float> point = point_;
  std::vector<float> centre = centre_;
  std::vector<float> mean = mean_;
  std::vector<std::int8_t> fixed = fixed_;
  for (const VarId var : vars) fix(var, value);
  run(steps);
  const double result = objective();
  fixed_ = std::move(fixed);
  point_ = std::move(point);
  centre_ = std::move(centre);
  mean_ = std::move(mean);
  return result;
}

void ProximalLp::round_multipliers(std::int64_t cutoff, Certificate& certificate) const {
  std::int64_t& denominator = certificate.denominator = kFinestDenominator;
  while (denominator > 1 && std::max(cutoff, highest_cost_) > kLargestScaledCost / denominator) denominator /= 2;
  certificate.multipliers.assign(rows_.size(), 0);
  double sum = 0;
  for (int row = 0; row < rows(); ++row) {
    if (rows_[row].size < rows_[row].at_least) {  // it cannot hold, and proves any bound by itself
      certificate.multipliers[row] = cutoff * denominator;
      return;
    }
    sum += rows_[row].mean;
  }
  const double factor = proximal_weight_ * static_cast<double>(denominator);
  if (!(sum * factor < kLargestMultiplierSum)) return;
  for (int row = 0; row < rows(); ++row) {
    certificate.multipliers[row] = std::max<std::int64_t>(0, std::llrint(rows_[row].mean * factor));
  }
}

void ProximalLp::certify(std::int64_t cutoff, Certificate& certificate) {
  round_multipliers(cutoff, certificate);
  std::vector<std::int64_t>& reduced = certificate.reduced_costs;
  reduced.assign(variables_, 0);
  for (VarId var = 0; var < size_of(costs_); ++var) reduced[var] = costs_[var] * certificate.denominator;
  Wide value = 0;
  for (int row = 0; row < rows(); ++row) {
    const std::int64_t multiplier = certificate.multipliers[row];
    if (multiplier == 0) continue;
    int right_side = rows_[row].at_least;
    for (const Literal lit : literals(row).first(rows_[row].special)) {
      reduced[var_of(lit)] -= is_complement(lit) ? -multiplier : multiplier;
      right_side -= is_complement(lit) ? 1 : 0;
    }
    for (const Literal lit : literals(row).subspan(rows_[row].special)) reduced[lit] -= multiplier;
    value += Wide{multiplier} * right_side;
  }
  for (VarId var = 0; var < variables_; ++var) {
    value += fixed_[var] == kFree ? std::min<std::int64_t>(reduced[var], 0) : reduced[var] * fixed_[var];
  }
  certificate.value = value;
  work_ += (size_of(literals_) + variables_) / kBatchRows;
}

void ProximalLp::park() {
  batched_ = BatchedRows();
  rows_.shrink_to_fit();
  literals_.shrink_to_fit();
}

std::size_t ProximalLp::bytes() const {
  return 13 * point_.capacity() + sizeof(Row) * rows_.capacity() + sizeof(Literal) * literals_.capacity();
}

}  // namespace uncross
