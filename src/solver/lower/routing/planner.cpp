#include "solver/lower/routing/planner.hpp"

#include <algorithm>
#include <numeric>
#include <utility>

#include "base/size.hpp"

namespace uncross::routing {
namespace {

constexpr std::int64_t kFirstEffort = 150'000;
constexpr std::int64_t kMostEffort = 60'000'000;  // the checker has to grow the same trees
constexpr int kEffortGrowth = 3;
constexpr int kFirstTerminals = 40;  // at least: enough to tell a mesh from a graph that routes well
constexpr int kMostTerminals = 8000;
constexpr int kMostRounds = 200;
constexpr int kMostRoundsTimesTerminals = 1 << 18;  // keeps the loads within the limits of the proof format
constexpr int kTrials = 3;
constexpr double kLeastGain = 1.01;

}  // namespace

Planner::Planner(const Graph& graph, std::uint64_t seed, CompleteBound complete)
    : graph_(graph),
      complete_(std::move(complete)),
      rng_(seed),
      tree_(graph),
      terminals_(graph, rng_),
      effort_(std::max(kFirstEffort, kFirstTerminals * tree_.work())) {}

std::int64_t Planner::step(Cost rival) {
  if (!running_) begin_attempt();
  const std::int64_t work = running_->step();
  if (running_->is_over()) end_attempt(rival);
  return work;
}

void Planner::reappraise() {
  if (best_) best_->appraise(complete_(best_->count()));
  if (leader_) leader_->appraise(complete_(leader_->count()));
}

int Planner::affordable_terminals() const {
  return static_cast<int>(std::min<std::int64_t>(effort_ / tree_.work(), kMostTerminals));
}

void Planner::begin_attempt() {
  int count = graph_.vertices;
  if (!is_growing_) count = static_cast<int>(leader_->count() * (trial_ == 0 ? 1 : change_));
  count = std::clamp(count, kFewestTerminals, affordable_terminals());
  std::vector<int> terminals = terminals_.placed(count);
  const auto roots = std::ranges::count_if(terminals, [](int here) { return here > 0; });
  const int most_rounds = std::min(kMostRounds, kMostRoundsTimesTerminals / count);
  const auto rounds = static_cast<int>(std::clamp<std::int64_t>(effort_ / tree_.work() / roots, 1, most_rounds));
  running_ = std::make_unique<Attempt>(graph_, tree_, rng_, std::move(terminals), rounds, complete_(count),
                                       leader_ ? leader_->experience() : Experience());
}

void Planner::end_attempt(Cost rival) {
  const std::shared_ptr<Attempt> ended = std::move(running_);
  if (ended->bound() > bound()) best_ = ended;
  terminals_.learn(ended->routing().terminals, ended->experience().remoteness);
  if (trial_ == 0 || ended->bound() > leader_->bound()) {
    leader_ = ended;
  } else {  // the other way, and less far
    change_ = 1 + 0.8 * (1 / change_ - 1);
  }
  is_growing_ = is_growing_ && ended->count() < graph_.vertices && ended->count() == affordable_terminals();
  if (!is_growing_ && ++trial_ < kTrials) return;
  const bool has_stalled = static_cast<double>(bound()) <= kLeastGain * static_cast<double>(bound_before_);
  const bool is_mesh = ended->experience().demand < 0.4 * static_cast<double>(complete_(ended->count()));
  const bool is_outdone = !is_growing_ && bound() < rival / 2;
  trial_ = 0;
  effort_ *= kEffortGrowth;
  is_done_ = is_outdone || (has_stalled && (!is_growing_ || is_mesh)) || effort_ > kMostEffort;
  bound_before_ = bound();
}

}  // namespace uncross::routing
