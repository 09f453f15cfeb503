#include "solver/lower/search/parity/branching.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

#include "base/size.hpp"
#include "solver/lower/search/parity/orbits.hpp"

namespace uncross {
namespace {

constexpr int kCrossingCandidates = 4;
constexpr int kLinkCandidates = 1;
constexpr float kIntegral = 0.01F;
constexpr double kLeastGain = 0.02;

struct Probing {
  int steps = 0;
  double weaker_power = 0;  // how much the lesser of the two gains counts
};
constexpr Probing kOfOrbits{4, 1};
// Ruling out one crossing gains next to nothing, as it moves to a neighbouring edge. So that gain is mostly noise.
constexpr Probing kOfVariables{2, 0.3};

struct Candidate {
  float promise = 0;
  VarId var = 0;
  std::vector<VarId> orbit;
};

// High for free, fractional variables that carry much multiplier weight; 0 for those not to branch on.
std::vector<float> promises(const ProximalLp& lp) {
  std::vector<float> promise(lp.variables(), 0);
  for (int row = 0; row < lp.rows(); ++row) {
    if (lp.multiplier(row) == 0) continue;
    for (const Literal lit : lp.literals_in_play(row)) promise[var_of(lit)] += lp.multiplier(row);
  }
  for (VarId var = 0; var < lp.variables(); ++var) {
    const float z = lp.value(var);
    promise[var] *= lp.is_fixed(var) || z < kIntegral || z > 1 - kIntegral ? 0 : z * (1 - z);
  }
  return promise;
}

void keep_best(std::vector<Candidate>& candidates, int count) {
  const auto end = candidates.begin() + std::min(count, size_of(candidates));
  std::partial_sort(candidates.begin(), end, candidates.end(),
                    [](const auto& a, const auto& b) { return a.promise > b.promise; });
  candidates.erase(end, candidates.end());
}

std::vector<Candidate> best_variables(const std::vector<float>& promise, VarId begin, VarId end, int count) {
  std::vector<Candidate> candidates;
  for (VarId var = begin; var < end; ++var) {
    if (promise[var] > 0) candidates.push_back({promise[var], var, {}});
  }
  keep_best(candidates, count);
  for (Candidate& candidate : candidates) candidate.orbit = {candidate.var};
  return candidates;
}

std::vector<Candidate> best_orbits(const ProximalLp& lp, const std::vector<float>& promise, const Lists& orbits) {
  std::vector<Candidate> candidates;
  for (int i = 0; i < orbits.size(); ++i) {
    const auto orbit = orbits[i];
    if (std::any_of(orbit.begin(), orbit.end(), [&](VarId var) { return lp.is_fixed(var) && lp.value(var) == 1; }))
      continue;
    Candidate candidate;
    for (const VarId var : orbit) {
      candidate.promise += promise[var];
      if (promise[var] > promise[candidate.var]) candidate.var = var;
    }
    if (candidate.promise == 0) continue;
    candidate.orbit.assign(orbit.begin(), orbit.end());
    candidates.push_back(std::move(candidate));
  }
  keep_best(candidates, kCrossingCandidates);
  return candidates;
}

// Strong branching: a few LP steps in each child tell which candidate lifts both bounds most.
Branch strongest(ProximalLp& lp, std::vector<Candidate>& candidates, Probing probing) {
  const double base = lp.objective();
  const auto gain = [&](std::span<const VarId> vars, bool value) {
    return std::max(lp.probe(vars, value, probing.steps) - base, 0.0) + kLeastGain;
  };
  if (candidates.size() > 1) {
    for (Candidate& candidate : candidates) {
      const auto [weaker, stronger] = std::minmax({gain(candidate.orbit, false), gain({&candidate.var, 1}, true)});
      candidate.promise = static_cast<float>(std::pow(weaker, probing.weaker_power) * stronger);
    }
  }
  keep_best(candidates, 1);
  return {candidates[0].var, std::move(candidates[0].orbit), {}};
}

}  // namespace

std::optional<Branch> choose_branch(ParityNode& node) {
  ProximalLp& lp = node.relaxation.lp();
  std::vector<float> promise = promises(lp);
  if (node.is_symmetric) {
    Orbits orbits = orbits_of_crossings(node.relaxation.model(), node.decisions, node.caps);
    const auto cap = node.may_cap ? next_cap(node.relaxation, node.caps, orbits.generators) : std::nullopt;
    if (cap) return Branch{.generators = std::move(orbits.generators), .cap = cap};
    node.may_cap = false;
    node.is_symmetric = !orbits.generators.empty();
    if (auto candidates = best_orbits(lp, promise, orbits.members); node.is_symmetric && !candidates.empty()) {
      Branch branch = strongest(lp, candidates, kOfOrbits);
      if (branch.orbit.size() > 1) branch.generators = std::move(orbits.generators);
      return branch;
    }
  }
  const VarId first_extra = node.relaxation.first_extra();
  for (VarId var = 0; var < first_extra; ++var) promise[var] *= lp.value(var);  // so that ruling it out gains more
  std::vector<Candidate> candidates = best_variables(promise, 0, first_extra, kCrossingCandidates);
  for (Candidate& link : best_variables(promise, first_extra, lp.variables(), kLinkCandidates))
    candidates.push_back(std::move(link));
  if (candidates.empty()) return std::nullopt;
  return strongest(lp, candidates, kOfVariables);
}

}  // namespace uncross
