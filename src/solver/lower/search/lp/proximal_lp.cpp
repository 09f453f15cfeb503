#include "solver/lower/search/lp/proximal_lp.hpp"

#include <algorithm>
#include <cmath>
#include <cstring>
#include <utility>

#include "base/size.hpp"

namespace uncross {
namespace {

constexpr double kProximalWeight = 0.9;  // in typical costs
constexpr float kLinkGain = 12;          // variables without a cost are in few rows, so their weight is this much lower
constexpr int kWake = 3;                 // dormant rows take part in every so-manyth step
constexpr float kFarOut = 1e30F;         // a point this far out stays clamped, which is how variables are fixed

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
      point_(padded(costs.size()), -kFarOut),
      centre_(point_.size(), 0),
      mean_(centre_),
      fixed_(costs.size(), kFree) {
  for (VarId var = 0; var < variables_; ++var) {
    point_[var] = static_cast<float>(-static_cast<double>(costs[var]) / proximal_weight_) - 0.5F;
  }
  fix(kZero, false);
}

VarId ProximalLp::add_variable(float start) {
  point_.resize(padded(variables_ + 1), -kFarOut);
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
  point_[var] = value ? kFarOut : -kFarOut;
}

void ProximalLp::add_row(std::span<const Literal> literals, int at_least) {
  Row row{.begin = size_of(literals_), .size = size_of(literals), .at_least = at_least};
  literals_.insert(literals_.end(), literals.begin(), literals.end());
  fold_fixings(row);
  const auto own = std::span(literals_).subspan(row.begin, row.size);
  const auto is_special = [gains = gains_](Literal lit) { return gains.is_special(lit); };
  row.special = static_cast<int>(std::partition(own.begin(), own.end(), is_special) - own.begin());
  row.in_play = row.size;
  literals_.resize(row.begin + row.size);
  rows_.push_back(row);
  batched_.clear();
}

// Keeps the order of the literals.
void ProximalLp::fold_fixings(Row& row) {
  const auto own = std::span(literals_).subspan(row.begin, row.size);
  const std::int8_t* const fixed = fixed_.data();
  std::int8_t all = kFree;
  for (const Literal lit : own) all = static_cast<std::int8_t>(all & fixed[var_of(lit)]);
  if (all == kFree) return;
  int size = 0;
  int next = 0;
  int satisfied = 0;
  const auto fold_up_to = [&](int end) {
    for (; next < end; ++next) {
      const Literal lit = own[size] = own[next];
      size += fixed[var_of(lit)] == kFree ? 1 : 0;
      satisfied += fixed[var_of(lit)] == (is_complement(lit) ? 0 : 1) ? 1 : 0;
    }
    return size;
  };
  row.special = fold_up_to(row.special);
  row.in_play = fold_up_to(row.in_play);
  row.size = fold_up_to(row.size);
  row.at_least -= satisfied;
}

void ProximalLp::keep_rows(std::span<const int> rows) {
  std::vector<Row> old_rows = std::exchange(rows_, {});
  rows_.reserve(old_rows.size());
  for (const int kept : rows) {
    Row& row = rows_.emplace_back(old_rows[kept]);
    old_rows[kept].multiplier = 0;
    row.dormant = row.multiplier == 0;
    if (has_new_fixings_) fold_fixings(row);
  }
  for (const Row& row : old_rows) withdraw(row.among(literals_), row.multiplier);
  has_new_fixings_ = false;

  // Rows that stay in order move up in place.
  std::vector<Literal> copy;
  if (!std::ranges::is_sorted(rows)) copy = literals_;
  const Literal* const source = copy.empty() ? literals_.data() : copy.data();
  int end = 0;
  for (Row& row : rows_) {
    if (row.size > 0) std::memmove(&literals_[end], source + row.begin, row.size * sizeof(Literal));
    row.begin = std::exchange(end, end + row.size);
  }
  literals_.resize(end);
  batched_.clear();
}

void ProximalLp::choose_variables_in_play(float margin) {
  constexpr float kTrace = 0.005F;
  std::vector<std::uint8_t> is_in_play(costs_.size());
  for (std::size_t var = 0; var < is_in_play.size(); ++var)
    is_in_play[var] = static_cast<int>(point_[var] > -0.5F - margin) | static_cast<int>(mean_[var] > kTrace);
  std::vector<Literal> sorted;
  for (Row& row : rows_) {
    const auto plain = std::span(literals_).subspan(row.begin + row.special, row.size - row.special);
    if (sorted.size() < plain.size()) sorted.resize(2 * plain.size());
    std::size_t front = 0;
    std::size_t back = plain.size() - 1;
    for (const Literal lit : plain) {
      const std::size_t plays = is_in_play[lit];
      sorted[front] = sorted[back] = lit;
      front += plays;
      back += plays - 1;
    }
    std::copy_n(sorted.begin(), plain.size(), plain.begin());
    row.in_play = row.special + static_cast<int>(front);
  }
  batched_.clear();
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
    recentre(point_, centre_, mean_, share, stride_);
    work_ += size_of(point_) / 64;
  }
}

void ProximalLp::improve(int steps, float margin) {
  choose_variables_in_play(margin);
  run(steps);
  batched_.for_each_row([&](int number, float multiplier, float mean) {
    Row& row = rows_[number];
    row.mean = mean;
    const float step = multiplier - std::exchange(row.multiplier, multiplier);
    if (step == 0) return;
    for (const Literal lit : row.among(literals_).subspan(row.in_play)) point_[lit] += step;
  });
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
