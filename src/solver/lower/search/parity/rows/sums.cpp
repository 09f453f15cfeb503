#include "solver/lower/search/parity/rows/sums.hpp"

#include <algorithm>
#include <utility>

#include "base/size.hpp"
#include "solver/lower/search/parity/rows/parity_row.hpp"

namespace uncross {
namespace {

constexpr int kSumStarts = 500;
constexpr float kLeastDoubt = 0.025F;
constexpr float kMinSumViolation = 0.015F;
constexpr float kSumToll = 0.00025F;     // charged per variable of the sum
constexpr float kPartnerToll = 1.2e-4F;  // and of the partner, when choosing it
constexpr float kSumNoise = 0.015F;      // breaks ties, so that later rounds try other partners
constexpr int kMostTokens = 260;         // in the reason of a sum, which bounds the size of the proof

}  // namespace

void SumSeparator::separate(Relaxation& relaxation, int rows, Rng& rng) {
  index_rows(relaxation, rows);
  for (int i = 0; i < std::min(kSumStarts, size_of(equations_)); ++i) {
    const int start = rng.below(size_of(equations_));
    for (const Literal lit : relaxation.lp().literals(equations_[start].row)) {
      if (doubt_[var_of(lit)] > 0) support_.push_back(var_of(lit));
    }
    if (const int partner = best_partner(start, rng); partner >= 0)
      add_sum(relaxation, equations_[start].row, equations_[partner].row);
    support_.clear();
  }
}

void SumSeparator::index_rows(const Relaxation& relaxation, int rows) {
  const ProximalLp& lp = relaxation.lp();
  doubt_.resize(lp.variables());
  for (VarId var = 0; var < lp.variables(); ++var) {
    const float doubt = std::min(lp.value(var), 1 - lp.value(var));
    doubt_[var] = doubt < grain_ * kLeastDoubt ? 0 : doubt;
  }
  equations_.clear();
  equation_at_.clear();
  for (int row = 0; row < rows; ++row) {
    const int tokens = size_of(equations_of(relaxation.reason(row)));
    // A clause tells the parity of its equation only as long as the fixed variables have the values that it forbids.
    if (tokens == 0 || lp.is_settled(row)) continue;
    Equation equation{.row = row, .doubt = 0, .broken = true, .tokens = tokens, .size = size_of(lp.literals(row))};
    std::size_t filled = support_.size();
    support_.resize(filled + equation.size);
    for (const Literal lit : lp.literals(row)) {
      const VarId var = var_of(lit);
      equation.broken = equation.broken != ((lp.value(var) > 0.5F) != is_complement(lit));
      equation.doubt += doubt_[var];
      support_[filled] = var;
      filled += doubt_[var] > 0 ? 1 : 0;
    }
    support_.resize(filled);
    equation_at_.resize(filled, size_of(equations_));
    equations_.push_back(equation);
  }
  users_ = Lists::grouped(2 * lp.variables(), size_of(support_),
                          [&](int i) { return 2 * support_[i] + (equations_[equation_at_[i]].broken ? 1 : 0); });
  for (int list = 0; list < users_.size(); ++list) {
    for (int& item : users_[list]) item = equation_at_[item];
  }
  work_ += size_of(support_);
  support_.clear();
  in_sum_.assign(lp.variables(), 0);
  overlap_.assign(equations_.size(), 0);
  touched_.resize(equations_.size() + 1);
}

// The sum is violated if the rounded point breaks it, and the doubt that does not cancel is less than 1.
// support_ holds the variables of `start`. Returns -1 if no partner gives that.
int SumSeparator::best_partner(int start, Rng& rng) {
  const Equation& own = equations_[start];
  int touched = 0;
  for (const VarId var : support_) {
    const auto partners = std::as_const(users_)[2 * var + (own.broken ? 0 : 1)];
    for (const int equation : partners) {
      touched_[touched] = equation;
      touched += overlap_[equation] == 0 ? 1 : 0;
      overlap_[equation] += doubt_[var];
    }
    work_ += size_of(partners) / 2;
  }
  int best = -1;
  float least = 2;
  const auto salt = static_cast<std::uint32_t>(rng.next() | 1);
  for (const int equation : std::span(touched_).first(touched)) {
    const Equation& other = equations_[equation];
    const float doubt = own.doubt + other.doubt - 2 * std::exchange(overlap_[equation], 0.0F);
    if (doubt >= 1 - grain_ * kMinSumViolation || own.tokens + other.tokens > kMostTokens) continue;
    const float noise = kSumNoise * 0x1p-32F * static_cast<float>(static_cast<std::uint32_t>(equation) * salt);
    if (const float cost = doubt + kPartnerToll * static_cast<float>(other.size) + noise; cost < least) {
      least = cost;
      best = equation;
    }
  }
  return best;
}

// A clause forbids the assignment in which just its complements are 1, so its equation has the other parity.
void SumSeparator::add_sum(Relaxation& relaxation, int first_row, int second_row) {
  const ProximalLp& lp = relaxation.lp();
  bool parity = false;
  for (const int row : {first_row, second_row}) {
    for (const Literal lit : lp.literals(row)) {
      parity = parity != is_complement(lit);
      in_sum_[var_of(lit)] ^= 1;
    }
  }
  literals_.clear();
  for (const int row : {first_row, second_row}) {
    for (const Literal lit : lp.literals(row)) {
      if (std::exchange(in_sum_[var_of(lit)], 0) != 0) literals_.push_back(literal(var_of(lit)));
    }
  }
  if (nearest_clause(lp, parity, literals_) + grain_ * kSumToll * static_cast<float>(literals_.size()) >=
      1 - grain_ * kMinSumViolation)
    return;
  reason_.clear().all(equations_of(relaxation.reason(first_row))).all(equations_of(relaxation.reason(second_row)));
  relaxation.add_parity_row(literals_, reason_);
}

}  // namespace uncross
