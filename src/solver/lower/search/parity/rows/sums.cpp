#include "solver/lower/search/parity/rows/sums.hpp"

#include <algorithm>
#include <numeric>
#include <utility>

#include "base/size.hpp"
#include "solver/lower/search/parity/rows/parity_row.hpp"

namespace uncross {
namespace {

constexpr int kSumStarts = 570;
constexpr float kLeastDoubt = 0.016F;
constexpr float kMinSumViolation = 0.007F;
constexpr float kSumToll = 0.00016F;   // charged per variable of the sum
constexpr float kPartnerToll = 2e-4F;  // and of the partner, when choosing it
constexpr float kSumNoise = 0.015F;    // breaks ties, so that later rounds try other partners
constexpr int kMostTokens = 240;       // in the reason of a sum, which bounds the size of the proof

}  // namespace

void SumSeparator::separate(Relaxation& relaxation, Rng& rng) {
  index_rows(relaxation);
  for (int i = 0; i < std::min(kSumStarts, size_of(equations_)); ++i) {
    const int start = choose_start(relaxation.lp(), rng);
    if (const int partner = best_partner(start, rng); partner >= 0)
      add_sum(relaxation, equations_[start].row, equations_[partner].row);
  }
}

// Short rows give short sums, and the best sums of the rows that carry much weight have been found by now.
int SumSeparator::choose_start(const ProximalLp& lp, Rng& rng) const {
  const int first = rng.below(size_of(equations_));
  const int second = rng.below(size_of(equations_));
  const int third = rng.below(size_of(equations_));
  const int lighter = lp.multiplier(equations_[second].row) < lp.multiplier(equations_[first].row) ? second : first;
  return equations_[third].size < equations_[lighter].size ? third : lighter;
}

void SumSeparator::index_rows(const Relaxation& relaxation) {
  const ProximalLp& lp = relaxation.lp();
  doubt_.resize(lp.variables());
  in_sum_.resize(lp.variables());
  constexpr std::uint8_t kInDoubt = 1;
  constexpr std::uint8_t kRoundsUp = 2;
  std::vector<std::uint8_t> states(lp.variables());
  for (VarId var = 0; var < lp.variables(); ++var) {
    doubt_[var] = std::min(lp.value(var), 1 - lp.value(var));
    states[var] = (doubt_[var] < grain_ * kLeastDoubt ? 0 : kInDoubt) | (lp.value(var) > 0.5F ? kRoundsUp : 0);
  }
  equations_.clear();
  int filled = 0;
  for (int row = 0; row < lp.rows(); ++row) {
    const int tokens = size_of(equations_of(relaxation.reason(row)));
    // A clause tells the parity of its equation only as long as the fixed variables have the values that it forbids.
    if (tokens == 0 || lp.is_settled(row)) continue;
    const std::span<const Literal> literals = lp.literals_in_play(row);
    if (support_.size() < filled + literals.size()) support_.resize(2 * (filled + literals.size()));
    const int begin = filled;
    int parity = kRoundsUp;
    for (const Literal lit : lp.special_literals(row)) parity ^= is_complement(lit) ? kRoundsUp : 0;
    for (const Literal lit : literals) {
      const int state = states[var_of(lit)];
      support_[filled] = var_of(lit);
      filled += state & kInDoubt;
      parity ^= state;
    }
    equations_.push_back({row, begin, filled, 0, (parity & kRoundsUp) != 0, tokens, size_of(lp.literals(row))});
  }
  list_users();
  work_ += filled;
  overlap_.assign(equations_.size(), 0);
  touched_.resize(equations_.size() + 1);
}

void SumSeparator::list_users() {
  user_starts_.assign(2 * doubt_.size() + 1, 0);
  for (Equation& equation : equations_) {
    float doubt = 0;
    for (const VarId var : support_of(equation)) {
      ++user_starts_[2 * var + (equation.broken ? 1 : 0)];
      doubt += doubt_[var];
    }
    equation.doubt = doubt;
  }
  std::partial_sum(user_starts_.begin(), user_starts_.end(), user_starts_.begin());
  users_.resize(user_starts_.back());
  for (int i = 0; i < size_of(equations_); ++i) {
    const int broken = equations_[i].broken ? 1 : 0;
    for (const VarId var : support_of(equations_[i])) users_[--user_starts_[2 * var + broken]] = i;
  }
}

// The sum is violated if the rounded point breaks it, and the doubt that does not cancel is less than 1.
// Returns -1 if no partner gives that.
int SumSeparator::best_partner(int start, Rng& rng) {
  const Equation& own = equations_[start];
  int touched = 0;
  for (const VarId var : support_of(own)) {
    const int list = 2 * var + (own.broken ? 0 : 1);
    const auto partners = std::span(users_).subspan(user_starts_[list], user_starts_[list + 1] - user_starts_[list]);
    const float doubt = doubt_[var];
    for (const int equation : partners) {
      const float before = overlap_[equation];
      overlap_[equation] = before + doubt;
      touched_[touched] = equation;
      touched += before > 0 ? 0 : 1;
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
    for (const Literal lit : lp.special_literals(row)) parity = parity != is_complement(lit);
  }
  const std::span<const Literal> first = lp.literals(first_row);
  const std::span<const Literal> second = lp.literals(second_row);
  literals_.resize(first.size() + second.size());
  std::uint8_t* const in_sum = in_sum_.data();
  Literal* end = literals_.data();
  for (const Literal lit : first) in_sum[var_of(lit)] = 1;
  for (const Literal lit : second) {
    *end = literal(var_of(lit));
    end += 1 - std::exchange(in_sum[var_of(lit)], 0);
  }
  for (const Literal lit : first) {
    *end = literal(var_of(lit));
    end += std::exchange(in_sum[var_of(lit)], 0);
  }
  literals_.resize(end - literals_.data());
  if (nearest_clause(lp, parity, literals_) + grain_ * kSumToll * static_cast<float>(literals_.size()) >=
      1 - grain_ * kMinSumViolation)
    return;
  reason_.clear().all(equations_of(relaxation.reason(first_row))).all(equations_of(relaxation.reason(second_row)));
  relaxation.add_parity_row(literals_, reason_);
}

}  // namespace uncross
