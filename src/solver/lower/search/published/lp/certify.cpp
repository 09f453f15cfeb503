#include "solver/lower/search/published/lp/certify.hpp"

#include <algorithm>
#include <cmath>

#include "base/size.hpp"

namespace uncross::published {
namespace {

constexpr double kFinest = 0x1p26;  // denominator
constexpr double kRoom = 0x1p60;    // for a scaled cost, and for the sum of the multipliers

double usable(double dual) { return std::isfinite(dual) && dual > 0 ? dual : 0; }

}  // namespace

Certificate certify(const LpNode& node) {
  const std::span<const Cost> costs = node.model().costs();
  double total = 0;
  for (const LpNode::Entry& entry : node.rows) total += usable(entry.dual);
  const auto highest = static_cast<double>(*std::max_element(costs.begin(), costs.end()));
  const double scale = std::min(kFinest, kRoom / std::max({total, highest, 1.0}));

  Certificate result{.denominator = std::max<std::int64_t>(static_cast<std::int64_t>(scale), 1)};
  const double factor = std::min(scale, static_cast<double>(result.denominator));
  for (const LpNode::Variable& variable : node.columns)
    result.reduced_costs.push_back(node.cost(variable.column) * result.denominator);
  for (const LpNode::Entry& entry : node.rows) {
    const std::int64_t multiplier = std::llround(usable(entry.dual) * factor);
    result.multipliers.push_back(multiplier);
    if (multiplier == 0) continue;
    result.value += Wide{multiplier} * entry.row->at_least;
    for (const Literal term : entry.terms)
      result.reduced_costs[var_of(term)] -= is_complement(term) ? -multiplier : multiplier;
  }
  for (int c = 0; c < size_of(node.columns); ++c) {
    const std::int64_t reduced = result.reduced_costs[c];
    result.value +=
        node.columns[c].fixed == LpNode::kFree ? std::min<std::int64_t>(reduced, 0) : reduced * node.columns[c].fixed;
  }
  return result;
}

}  // namespace uncross::published
