#include "exact/branching.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <functional>
#include <utility>
#include <vector>

#include "base/size.hpp"
#include "base/tune.hpp"

namespace uncross {
namespace {

TUNE(kCrossCands, 3);
TUNE(kLinkCands, 1);
TUNE(kProbeSteps, 4);
TUNE(kPow, 1.29);
TUNE(kCount, 0);
constexpr float kIntegral = 0.01F;

}  // namespace

// Strong branching on the fractional variables that carry the most multiplier weight.
VarId choose_branch(Relaxation& relaxation) {
  ProximalLp& lp = relaxation.lp();
  std::vector<float> weight(lp.variables(), 0);
  for (int row = 0; row < lp.rows(); ++row) {
    if (lp.multiplier(row) == 0) continue;
    for (const Literal lit : lp.literals(row)) weight[var_of(lit)] += lp.multiplier(row) + kCount;
  }
  std::array<std::vector<std::pair<float, VarId>>, 2> ranked;
  for (VarId var = 0; var < lp.variables(); ++var) {
    const float z = lp.value(var);
    if (lp.is_fixed(var) || z < kIntegral || z > 1 - kIntegral || weight[var] == 0) continue;
    ranked[relaxation.model().is_crossing(var) ? 0 : 1].emplace_back(std::pow(z * (1 - z), kPow) * weight[var], var);
  }
  std::vector<VarId> candidates;
  for (int kind : {0, 1}) {
    auto& list = ranked[kind];
    const int count = std::min<int>(size_of(list), kind ? kLinkCands : ranked[1].empty() ? 2 : kCrossCands);
    std::partial_sort(list.begin(), list.begin() + count, list.end(), std::greater<>());
    for (int i = 0; i < count; ++i) candidates.push_back(list[i].second);
  }
  if (candidates.size() == 1) return candidates.front();
  const double base = lp.objective();
  double best_score = -1;
  VarId best = -1;
  for (const VarId var : candidates) {
    double score = 1;
    for (const bool value : {false, true}) score *= std::max(lp.probe(var, value, kProbeSteps) - base, 0.0) + 0.02;
    if (score > best_score) {
      best_score = score;
      best = var;
    }
  }
  return best;
}

}  // namespace uncross
