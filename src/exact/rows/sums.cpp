#include "exact/rows/sums.hpp"

#include <algorithm>
#include <utility>

#include "base/size.hpp"
#include "base/tune.hpp"
#include "exact/rows/parity_row.hpp"

namespace uncross {
namespace {

TUNE(kLeastDoubt, 0.0266);
TUNE(kSumSteps, 1);
TUNE(kSumViolation, 0.0141);
TUNE(kMostTokens, 192);
TUNE(kUnbroken, 1.28);
TUNE(kSizeToll, 0.000121);
TUNE(kActiveStart, 0);
TUNE(kSumToll, 0.000235);
TUNE(kSumNoise, 0.0152);

}  // namespace

void SumSeparator::index_rows(const Relaxation& relaxation, int rows) {
  const ProximalLp& lp = relaxation.lp();
  doubt_.resize(lp.variables());
  for (VarId var = 0; var < lp.variables(); ++var) doubt_[var] = std::min(lp.value(var), 1 - lp.value(var));
  equations_.clear();
  equation_at_.clear();
  support_ = {};
  for (int row = 0; row < rows; ++row) {
    const int tokens = size_of(equations_of(relaxation.reason(row)));
    // A clause tells the parity of its equation only as long as the fixed variables have the values it forbids.
    if (tokens == 0 || lp.is_settled(row)) continue;
    Equation equation{.row = row, .doubt = 0, .broken = true, .tokens = tokens, .size = size_of(lp.literals(row))};
    for (const Literal lit : lp.literals(row)) {
      const VarId var = var_of(lit);
      equation.broken = equation.broken != ((lp.value(var) > 0.5F) != is_complement(lit));
      if (doubt_[var] < kLeastDoubt) continue;
      equation.doubt += doubt_[var];
      support_.push(var);
      equation_at_.push_back(size_of(equations_));
    }
    support_.close();
    equations_.push_back(equation);
  }
  const auto items = support_.items();
  users_ = Lists::grouped(lp.variables(), size_of(items), [&](int i) { return items[i]; });
  for (VarId var = 0; var < lp.variables(); ++var) {
    for (int& item : users_[var]) item = equation_at_[item];
  }
  in_sum_.assign(lp.variables(), 0);
  overlap_.assign(equations_.size(), 0);
  touched_.resize(equations_.size() + 1);
}

int SumSeparator::separate(Relaxation& relaxation, int rows, int starts, Rng& rng) {
  if (starts == 0) return 0;
  index_rows(relaxation, rows);
  int added = 0;
  for (int i = 0; i < std::min(starts, size_of(equations_)); ++i) {
    if (walk_from(rng.below(size_of(equations_)), rng)) added += add_sum(relaxation) ? 1 : 0;
  }
  return added;
}

void SumSeparator::toggle(int equation) {
  chosen_.push_back(equation);
  for (const VarId var : support_[equation]) {
    if ((in_sum_[var] ^= 1) != 0) sum_.push_back(var);
  }
  std::erase_if(sum_, [&](VarId var) { return in_sum_[var] == 0; });
}

bool SumSeparator::walk_from(int start, Rng& rng) {
  chosen_.clear();
  toggle(start);
  Equation sum = equations_[start];
  float best_cost = 1 - kSumViolation;
  std::size_t best_length = 0;
  for (int step = 0; step < kSumSteps; ++step) {
    int touched = 0;
    for (const VarId var : sum_) {
      const float doubt = doubt_[var];
      for (const int equation : users_[var]) {
        touched_[touched] = equation;
        touched += overlap_[equation] == 0 ? 1 : 0;
        overlap_[equation] += doubt;
      }
      work_ += users_.length(var) / 2;
    }
    for (const int equation : chosen_) overlap_[equation] = -9;
    int next = -1;
    float next_cost = 9;
    float next_doubt = 0;
    const std::uint32_t salt = rng.next() | 1;
    for (const int equation : std::span(touched_).first(touched)) {
      const Equation& other = equations_[equation];
      const float doubt = sum.doubt + other.doubt - 2 * std::exchange(overlap_[equation], 0.F);
      const float cost = doubt + (other.broken != sum.broken ? 0.F : kUnbroken) + kSizeToll * other.size + (kSumNoise * 0x1p-32F) * static_cast<float>(equation * salt);
      if (cost >= next_cost || sum.tokens + other.tokens > kMostTokens) continue;
      next = equation;
      next_cost = cost;
      next_doubt = doubt;
    }
    for (const int equation : chosen_) overlap_[equation] = 0;
    if (next < 0) break;
    toggle(next);
    sum = {0, next_doubt, sum.broken != equations_[next].broken, sum.tokens + equations_[next].tokens};
    float most = 0;
    for (const VarId var : sum_) most = std::max(most, doubt_[var]);
    const float cost = (sum.broken ? sum.doubt : sum.doubt + 1 - 2 * most) + kSumToll * 30 * step;
    if (cost < best_cost) {
      best_cost = cost;
      best_length = chosen_.size();
    }
  }
  for (const VarId var : sum_) in_sum_[var] = 0;
  sum_.clear();
  chosen_.resize(best_length);
  return best_length > 0;
}

bool SumSeparator::add_sum(Relaxation& relaxation) {
  const ProximalLp& lp = relaxation.lp();
  bool parity = false;
  for (const int equation : chosen_) {
    parity = !parity;
    for (const Literal lit : lp.literals(equations_[equation].row)) {
      parity = parity != is_complement(lit);
      in_sum_[var_of(lit)] ^= 1;
    }
  }
  literals_.clear();
  for (const int equation : chosen_) {
    for (const Literal lit : lp.literals(equations_[equation].row)) {
      if (std::exchange(in_sum_[var_of(lit)], 0) != 0) literals_.push_back(literal(var_of(lit)));
    }
  }
  if (nearest_clause(lp, parity, literals_) + kSumToll * size_of(literals_) >= 1 - kSumViolation) return false;
  reason_.clear();
  for (const int equation : chosen_) reason_.all(equations_of(relaxation.reason(equations_[equation].row)));
  return relaxation.add_parity_row(literals_, reason_);
}

}  // namespace uncross
