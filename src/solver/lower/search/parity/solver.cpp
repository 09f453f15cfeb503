#include "solver/lower/search/parity/solver.hpp"

#include <algorithm>
#include <cmath>

#include "base/size.hpp"
#include "solver/lower/search/parity/branching.hpp"
#include "solver/lower/search/parity/rows/completion.hpp"

namespace uncross {
namespace {

constexpr int kSteps = 10;            // of the LP, per round
constexpr int kStepsWithLemmas = 20;  // whose long rows settle slowly
constexpr float kMargin = 0.075F;     // of the variables in play
constexpr float kMarginWithLemmas = 0.5F;
constexpr float kStride = 1.5F;  // without them
constexpr int kPolishSteps = 26;
constexpr float kPolish = 0.15F;     // the proximal weight meanwhile, relative to the usual one
constexpr double kCostNoise = 0.05;  // of the point's cost
// A node has stalled when a window of rounds closes less than this share of the gap.
constexpr int kRootWindow = 5;
constexpr int kNodeWindow = 3;
constexpr int kNodeWindowWithLemmas = 4;
constexpr double kRootTail = 0.11;
constexpr double kNodeTail = 0.09;  // for each round of the window
// Splits hardly close a wider gap than this many crossings. So such a root goes on while it gains, in a growing window.
constexpr double kWideGap = 5;
constexpr float kFixShare = 0.1F;     // of the free crossings
constexpr int kPatienceAtZero = 100;  // rounds at the root: links take a while to add up to a first bound
constexpr int kMostCompletions = 20;

bool crossings_are_integral(const Relaxation& relaxation) {
  for (VarId var = 1; var < relaxation.first_extra(); ++var) {
    if (std::abs(relaxation.lp().value(var) - 0.5F) < 0.4F) return false;
  }
  return true;
}

}  // namespace

ParitySolver::Outcome ParitySolver::round(Node& open) {
  auto& node = static_cast<ParityNode&>(open);
  const std::int64_t before = node.relaxation.lp().work();
  const Outcome outcome = advance(node);
  lp_work_ += node.relaxation.lp().work() - before;
  return outcome;
}

ParitySolver::Outcome ParitySolver::advance(ParityNode& node) {
  ProximalLp& lp = node.relaxation.lp();
  node.relaxation.tidy();
  // A new child first lets its point react to the split, unless that hardly moves it.
  if (separation_ && (!node.history.empty() || node.depth == 0 || node.lacks_one_crossing))
    separation_->round(node.relaxation);
  enforce(node.caps, node.relaxation);
  const float margin = has_long_rows(node) ? kMarginWithLemmas : kMargin;
  lp.set_stride(has_long_rows(node) ? 1 : kStride);
  lp.improve(has_lemmas_ ? kStepsWithLemmas : kSteps, margin);
  certify(node);
  // The point says that these rows suffice, but the multipliers lag behind.
  if (!certificate_.reaches(cutoff_) &&
      lp.objective() > static_cast<double>(cutoff_ - 1) + (node.depth > 0 ? kCostNoise : 0)) {
    lp.scale_proximal_weight(kPolish);
    lp.improve(kPolishSteps, margin);
    lp.scale_proximal_weight(1 / kPolish);
    certify(node);
  }
  node.estimate = std::max(node.history.empty() ? 0 : node.estimate, certificate_.approximate());
  node.history.push_back(node.estimate);
  if (has_stalled(node)) return conclude(node);
  return is_worth_applying(node) && apply_certificate(node) ? Outcome::kClosed : Outcome::kGoOn;
}

bool ParitySolver::settle(Node& open) {
  auto& node = static_cast<ParityNode&>(open);
  certify(node);
  return certificate_.whole(cutoff_) > node.proven && apply_certificate(node);
}

void ParitySolver::certify(ParityNode& node) {
  cutoff_ = target_.cutoff();
  node.relaxation.lp().certify(cutoff_, certificate_);
}

// Whether the other value of `var` would lift the bound to the cutoff.
bool ParitySolver::is_fixable(const ProximalLp& lp, VarId var) const {
  return !lp.is_fixed(var) && certificate_.reaches(cutoff_, std::abs(certificate_.reduced_costs[var]));
}

// Each certificate that is applied is a step of the proof, so small gains wait.
bool ParitySolver::is_worth_applying(const ParityNode& node) const {
  if (certificate_.reaches(cutoff_)) return true;
  const ProximalLp& lp = node.relaxation.lp();
  int free = 0;
  int fixable = 0;
  for (VarId var = 0; var < node.relaxation.first_extra(); ++var) {
    free += lp.is_fixed(var) ? 0 : 1;
    fixable += is_fixable(lp, var) ? 1 : 0;
  }
  return static_cast<float>(fixable) > kFixShare * static_cast<float>(free);
}

bool ParitySolver::apply_certificate(ParityNode& node) {
  recorder_.bound(node, cutoff_, certificate_);
  node.proven = std::max(node.proven, certificate_.whole(cutoff_));
  if (certificate_.reaches(cutoff_)) return true;
  ProximalLp& lp = node.relaxation.lp();
  for (VarId var = 0; var < lp.variables(); ++var) {
    if (is_fixable(lp, var)) lp.fix(var, certificate_.reduced_costs[var] < 0);
  }
  return false;
}

bool ParitySolver::has_stalled(const ParityNode& node) const {
  const int rounds = size_of(node.history);
  const bool root = node.depth == 0;
  const double gap = std::max(static_cast<double>(cutoff_ - 1) - node.estimate, 0.01);
  const double widest = kWideGap * node.relaxation.scale();
  const int node_window = has_long_rows(node) ? kNodeWindowWithLemmas : kNodeWindow;
  const int window = root ? std::max(kRootWindow, gap > widest ? rounds / 4 : 0) : node_window;
  if (rounds <= window || (root && node.estimate <= 0 && rounds < kPatienceAtZero)) return false;
  return node.estimate - node.history[rounds - 1 - window] <
         (root ? kRootTail * std::min(gap, widest) : kNodeTail * window * gap);
}

ParitySolver::Outcome ParitySolver::conclude(ParityNode& node) {
  if (apply_certificate(node)) return Outcome::kClosed;
  if (node.completions < kMostCompletions && crossings_are_integral(node.relaxation)) {
    ++node.completions;
    Completion completion = complete(node.relaxation);
    if (incumbent_.offer(std::move(completion.drawing)) || completion.row_is_new) return Outcome::kGoOn;
  }
  std::optional<Branch> branch = choose_branch(node);
  if (!branch) return settle_integral_point(node);
  branch_ = std::move(*branch);
  return Outcome::kBranch;
}

// Every path through here fixes a variable or closes the node, however poorly the LP converges. So the search ends.
ParitySolver::Outcome ParitySolver::settle_integral_point(ParityNode& node) {
  ProximalLp& lp = node.relaxation.lp();
  Completion completion = complete(node.relaxation);
  if (completion.drawing) {
    incumbent_.offer(std::move(completion.drawing));
    // A cheaper drawing lacks one of the point's crossings.
    for (VarId var = 1; var < node.relaxation.first_extra(); ++var) {
      if (lp.value(var) > 0.5F) completion.row.push_back(literal(var, true));
    }
  }
  for (const Literal lit : completion.row) {
    branch_ = {var_of(lit), {var_of(lit)}, {}};
    if (!lp.is_fixed(branch_.var)) return Outcome::kBranch;
  }
  // Either the row cannot hold any more, or the fixed crossings alone cost as much as the incumbent.
  node.relaxation.tidy();
  if (completion.drawing) lp.forget_multipliers();
  certify(node);
  return apply_certificate(node) ? Outcome::kClosed : Outcome::kGoOn;
}

std::unique_ptr<Node> ParitySolver::split(Node& parent) {
  auto& node = static_cast<ParityNode&>(parent);
  ++node.depth;
  node.history.clear();
  node.completions = 0;
  node.lacks_one_crossing = false;
  node.relaxation.park();
  if (branch_.cap) return split_on_cap(node, *branch_.cap);
  node.is_symmetric = node.is_symmetric && node.relaxation.model().is_crossing(branch_.var);
  if (!node.is_symmetric) node.decisions.clear();
  auto zero = std::make_unique<ParityNode>(node);
  zero->lacks_one_crossing = branch_.orbit.size() == 1 && node.relaxation.model().is_crossing(branch_.var);
  recorder_.split(branch_, *zero, node);
  for (const VarId var : branch_.orbit) {
    zero->relaxation.lp().fix(var, false);
    zero->decisions.push_back(literal(var, true));
  }
  node.relaxation.lp().fix(branch_.var, true);
  node.decisions.push_back(literal(branch_.var));
  return zero;
}

std::unique_ptr<Node> ParitySolver::split_on_cap(ParityNode& node, Cap cap) {
  const Model& model = node.relaxation.model();
  auto above = std::make_unique<ParityNode>(node);
  recorder_.split(branch_, *above, node);
  node.caps.push_back(cap);
  ProximalLp& lp = node.relaxation.lp();
  for (const Literal lit : crossings_between(cap, model)) {
    if (cap.crossings == 0 && !lp.is_fixed(var_of(lit))) lp.fix(var_of(lit), false);
  }
  cap.is_exceeded = true;
  for (const Cap& image : images_of(cap, model, branch_.generators)) above->caps.push_back(image);
  return above;
}

}  // namespace uncross
