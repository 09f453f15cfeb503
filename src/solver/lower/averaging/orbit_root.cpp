#include "solver/lower/averaging/orbit_root.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>
#include <set>

#include "base/size.hpp"
#include "graph/basics.hpp"
#include "solver/lower/prover.hpp"
#include "solver/lower/search/parity/rows/cycle_pool.hpp"

namespace uncross {
namespace {

constexpr int kLeastFolding = 12;  // crossings per orbit
constexpr int kMostOrbits = 4000;
constexpr std::int64_t kMostLinks = 600'000;
constexpr int kNewFoldedRows = 150;  // per round
constexpr int kSlackRounds = 8;      // that a row is kept
constexpr float kInertia = 0.6F;     // of the point. The LP's own jumps between the corners of a large optimal face

// Of those that the orbits of their self-crossings tell apart, one each.
Lists different_cycles(const Lists& cycles, const Folding& folding) {
  std::set<std::uint64_t> seen;
  Lists different;
  for (int i = 0; i < cycles.size(); ++i) {
    std::uint64_t hash = 0;
    for (const DartId a : cycles[i]) {
      for (const DartId b : cycles[i])
        hash += mix(folding.of_crossing(folding.model().crossing(edge_of(a), edge_of(b))) + 1);
    }
    // Triangles have no self-crossings.
    if (!seen.insert(hash).second && cycles.length(i) > 3) continue;
    for (const DartId dart : cycles[i]) different.push(dart);
    different.close();
  }
  return different;
}

}  // namespace

std::unique_ptr<OrbitRoot> OrbitRoot::open(const Graph& graph, std::uint64_t seed) {
  if (automorphisms(graph, std::vector<std::int64_t>(graph.vertices, 0)).empty()) return nullptr;
  std::unique_ptr<OrbitRoot> root(new OrbitRoot(graph, seed));
  const int orbits = root->folding_.crossing_orbits();
  if (orbits > kMostOrbits || orbits * kLeastFolding > size_of(root->model_.costs())) return nullptr;
  root->first_cycles_ = different_cycles(spanning_cycles(root->model_, root->rng_), root->folding_);
  root->images_.emplace(root->folding_, root->rng_);
  root->use({});
  return root;
}

void OrbitRoot::use(const std::vector<Copy>& copies) {
  copies_ = CopySeparator(model_, copies);
  constexpr float kGrain = 0.4F;  // the mean point has small values, and its rows are long
  constexpr int kDetours = 6;
  Reach reach{.grain = kGrain};
  for (int i = 0; i < first_cycles_.size(); ++i)
    reach.longest_cycle = std::max(reach.longest_cycle, first_cycles_.length(i) + kDetours);
  separation_.emplace(model_, cycles_, rotations_, copies_, rng_.next(), reach);
  history_.clear();
}

std::int64_t OrbitRoot::round(const Relaxation* other) {
  const std::int64_t before = work_ + lp_.work() + separation_->work() / 8;
  if (is_optimal_) {
    drop_slack_rows();
    spread_point();
    choose_cycles();
    work_ += images_->add_images(unfolded_, rng_);
    const int known = unfolded_.lp().rows();
    separation_->round(unfolded_);
    if (other != nullptr) borrow_rows(*other);
    fold_rows_from(known);
  }
  is_optimal_ = lp_.solve(kSlice);
  if (is_optimal_) history_.push_back(lp_.objective());
  return work_ + lp_.work() + separation_->work() / 8 - before;
}

void OrbitRoot::drop_slack_rows() {
  std::vector<int> kept;
  for (int row = 0; row < lp_.rows(); ++row) {
    const int idle = lp_.is_slack(row) ? idle_[row] + 1 : 0;
    if (idle > kSlackRounds) continue;
    idle_[kept.size()] = idle;
    kept.push_back(row);
  }
  idle_.resize(kept.size());
  lp_.keep_rows(kept);
  unfolded_.keep_rows(kept);
  unfolded_.drop_idle_variables();
}

// The separators see each link of an orbit that is in a row.
void OrbitRoot::spread_point() {
  ProximalLp& point = unfolded_.lp();
  std::set<VarId> orbits;
  for (int row = 0; row < lp_.rows(); ++row) {
    point.warm_row(row, lp_.multiplier(row));
    for (const Literal lit : point.literals(row)) {
      if (!model_.is_crossing(var_of(lit))) orbits.insert(var_of(folding_.of_link(unfolded_.key(var_of(lit)))));
    }
  }
  for (const VarId orbit : orbits) {
    for (const Key link : folding_.links_in(orbit)) unfolded_.variable(link);
  }
  const float keep = history_.empty() ? 0 : kInertia;
  for (VarId var = 1; var < point.variables(); ++var) {
    const Key link = unfolded_.key(var);
    const std::optional<Literal> folded =
        model_.is_crossing(var) ? literal(folding_.of_crossing(var)) : folding_.find_link(link);
    point.move_to(var, folded ? keep * point.value(var) + (1 - keep) * static_cast<float>(lp_.value(*folded)) : 0.5F);
  }
  work_ += point.variables() / 2 + 2 * (point.variables() - unfolded_.first_extra());
}

// A graph has few short cycles up to symmetry, so they and those of tight rows are varied.
void OrbitRoot::choose_cycles() {
  constexpr int kVariedCycles = 35;
  constexpr double kShareOfTight = 0.7;
  constexpr double kMostStray = 0.65;  // the chance of one more change
  constexpr double kRoundsToStray = 6;
  std::vector<ReasonView> tight;
  for (int row = 0; row < lp_.rows(); ++row) {
    const ReasonView reason = unfolded_.reason(row);
    if (lp_.multiplier(row) > 0 && (starts_with(reason, Word::kEar) || starts_with(reason, Word::kCycles)))
      tight.push_back(reason.subspan(2, reason[1]));
  }
  Lists cycles;
  for (int i = 0; i < kVariedCycles; ++i) {
    const auto first = std::as_const(first_cycles_)[rng_.below(first_cycles_.size())];
    std::vector<DartId> cycle(first.begin(), first.end());
    if (!tight.empty() && rng_.unit() < kShareOfTight) {
      const ReasonView chosen = tight[rng_.below(size_of(tight))];
      cycle.assign(chosen.begin(), chosen.end());
    }
    while (rng_.unit() < kMostStray * std::min(1.0, size_of(history_) / kRoundsToStray))
      vary_cycle(model_, cycle, rng_);
    for (const DartId dart : cycle) cycles.push(dart);
    cycles.close();
  }
  cycles_ = different_cycles(cycles, folding_);
}

// At the mean point many links are 1/2, which hides the sums that a search finds by way of their other values.
void OrbitRoot::borrow_rows(const Relaxation& other) {
  for (VarId var = 1; var < other.lp().variables(); ++var) {
    if (other.lp().is_fixed(var)) return;
  }
  std::vector<Literal> literals;
  for (int row = 0; row < other.lp().rows(); ++row) {
    const auto theirs = other.lp().literals(row);
    auto slack = static_cast<float>(-other.lp().at_least(row));
    for (const Literal lit : theirs)
      slack += model_.is_crossing(var_of(lit)) ? unfolded_.lp().literal_value(lit) : 0.5F;
    if (slack > -1e-3F || other.lp().multiplier(row) == 0 || equations_of(other.reason(row)).empty()) continue;
    literals.assign(theirs.begin(), theirs.end());
    for (Literal& lit : literals) {
      if (!model_.is_crossing(var_of(lit)))
        lit = literal(unfolded_.variable(other.key(var_of(lit))), is_complement(lit));
    }
    unfolded_.add_row(literals, other.lp().at_least(row), Reason().all(other.reason(row)));
  }
  work_ += 10 * other.lp().rows();
}

// The most violated rows go to the LP, unless they are images of others.
void OrbitRoot::fold_rows_from(int first) {
  const ProximalLp& point = unfolded_.lp();
  const int old_rows = lp_.rows();
  std::vector<std::pair<float, int>> by_slack;
  for (int row = first; row < point.rows(); ++row) {
    auto slack = static_cast<float>(-point.at_least(row));
    for (const Literal lit : point.literals(row)) slack += point.literal_value(lit);
    by_slack.emplace_back(slack / std::sqrt(static_cast<float>(point.literals(row).size())), row);
  }
  std::sort(by_slack.begin(), by_slack.end());
  std::vector<int> kept(old_rows);
  std::iota(kept.begin(), kept.end(), 0);
  const std::int64_t old_links = folding_.links();
  std::vector<Literal> folded;
  for (const auto& [slack, row] : by_slack) {
    if (lp_.rows() >= old_rows + kNewFoldedRows) break;
    const auto is_unlisted = [&](Literal lit) {
      return !model_.is_crossing(var_of(lit)) && !folding_.find_link(unfolded_.key(var_of(lit)));
    };
    if (folding_.links() > kMostLinks && std::ranges::any_of(point.literals(row), is_unlisted)) continue;
    folded.clear();
    for (const Literal lit : point.literals(row)) {
      const VarId var = var_of(lit);
      const Literal image =
          model_.is_crossing(var) ? literal(folding_.of_crossing(var)) : folding_.of_link(unfolded_.key(var));
      folded.push_back(image ^ (lit & kComplement));
    }
    if (folding_.is_overgrown()) break;
    if (lp_.add_row(folded, point.at_least(row))) kept.push_back(row);
  }
  unfolded_.keep_rows(kept);
  idle_.resize(kept.size(), 0);
  work_ += 3 * (folding_.links() - old_links) * size_of(folding_.generators());
}

bool OrbitRoot::has_stalled() const {
  constexpr int kEdgesPerRound = 8;  // of patience
  constexpr double kLeastGrowth = 1.002;
  const int rounds = size_of(history_);
  const int window = std::max(model_.graph().edge_count() / kEdgesPerRound, rounds / 2) + 2;
  return folding_.is_overgrown() ||
         (rounds > window && history_.back() <= kLeastGrowth * history_[rounds - 1 - window]);
}

void OrbitRoot::explain(Average& average) const {
  average.rows.resize(average.multipliers.size());
  for (int row = 0; row < lp_.rows(); ++row) {
    if (average.multipliers[row] > 0) average.rows[row].all(unfolded_.reason(row));
  }
}

}  // namespace uncross
