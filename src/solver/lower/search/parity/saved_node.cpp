#include "solver/lower/search/parity/saved_node.hpp"

#include <cmath>

#include "base/size.hpp"

namespace uncross {
namespace {

constexpr double kFixedPoint = 4096;  // floats only steer
constexpr std::int64_t kFreeState = 2;

std::int64_t to_fixed_point(double value) { return value > 0 ? std::llround(kFixedPoint * std::min(value, 1e14)) : 0; }
double from_fixed_point(Numbers& numbers) { return static_cast<double>(numbers.wide()) / kFixedPoint; }

template <class Range>
void save_literals(const Range& literals, ProofText& text) {
  text.number(std::ssize(literals));
  for (const Literal lit : literals) text.number(2 * std::int64_t{var_of(lit)} + (is_complement(lit) ? 1 : 0));
}

std::vector<Literal> restore_literals(Numbers& numbers, const std::vector<VarId>& now) {
  std::vector<Literal> literals(numbers.count());
  for (Literal& lit : literals) {
    const int code = numbers.up_to(2 * size_of(now) - 1);
    lit = literal(now[code / 2], code % 2 != 0);
  }
  return literals;
}

// Returns the number that each saved variable has now.
std::vector<VarId> restore_variables(Numbers& numbers, Relaxation& relaxation) {
  if (numbers.wide() != relaxation.first_extra()) throw std::runtime_error("it is about another graph");
  std::vector<VarId> now(numbers.count(), kZero);
  for (VarId saved = 0; saved < size_of(now); ++saved) {
    const Key high = saved < relaxation.first_extra() ? 0 : numbers.wide(UINT32_MAX);
    const Key key = saved < relaxation.first_extra() ? kNoKey : high << 32 | static_cast<Key>(numbers.wide(UINT32_MAX));
    const std::int64_t state = numbers.wide(kFreeState);
    const auto value = static_cast<float>(from_fixed_point(numbers));
    if (saved >= relaxation.first_extra() && key == kNoKey) continue;
    now[saved] = key == kNoKey ? saved : relaxation.variable(key);
    state == kFreeState ? relaxation.lp().move_to(now[saved], value) : relaxation.lp().fix(now[saved], state == 1);
  }
  return now;
}

}  // namespace

void save_node(const ParityNode& node, ProofText& text) {
  const Relaxation& relaxation = node.relaxation;
  const ProximalLp& lp = relaxation.lp();
  text.number(node.id).number(node.depth).number(node.proven).number(to_fixed_point(node.estimate)).end_line();
  text.number(relaxation.first_extra()).number(lp.variables());
  for (VarId var = 0; var < lp.variables(); ++var) {
    const Key key = relaxation.key(var);
    if (var >= relaxation.first_extra())
      text.number(static_cast<std::int64_t>(key >> 32)).number(static_cast<std::int64_t>(key & UINT32_MAX));
    text.number(lp.is_fixed(var) ? std::lround(lp.value(var)) : kFreeState).number(to_fixed_point(lp.value(var)));
  }
  save_literals(node.decisions, text.end_line().number(node.is_symmetric ? 1 : 0));
  text.end_line().number(lp.rows()).end_line();
  for (int row = 0; row < lp.rows(); ++row) {
    save_literals(lp.literals(row), text);
    text.number(std::max(lp.at_least(row), 0)).number(to_fixed_point(lp.true_multiplier(row)));
    text.number(relaxation.place_in_proof(row) + 1).number(std::ssize(relaxation.reason(row)));
    for (const Token token : relaxation.reason(row)) text.number(token);
    text.end_line();
  }
}

void restore_node(Numbers& numbers, ParityNode& node) {
  Relaxation& relaxation = node.relaxation;
  node.id = numbers.wide();
  node.depth = numbers.up_to(INT32_MAX);
  node.proven = numbers.wide();
  node.estimate = from_fixed_point(numbers);
  const std::vector<VarId> now = restore_variables(numbers, relaxation);
  node.is_symmetric = numbers.up_to(1) == 1;
  node.decisions = restore_literals(numbers, now);
  Reason reason;
  for (int left = numbers.count(); left > 0; --left) {
    const std::vector<Literal> literals = restore_literals(numbers, now);
    const int at_least = numbers.up_to(INT32_MAX);
    const double multiplier = from_fixed_point(numbers);
    const int place = numbers.up_to(INT32_MAX) - 1;
    reason.clear();
    for (int tokens = numbers.count(); tokens > 0; --tokens)
      reason.number(numbers.up_to(kFirstWord + kWords.size() - 1));
    if (!relaxation.add_row(literals, at_least, reason)) continue;
    relaxation.lp().warm_row(relaxation.lp().rows() - 1, multiplier);
    relaxation.place_in_proof(relaxation.lp().rows() - 1) = place;
  }
}

}  // namespace uncross
