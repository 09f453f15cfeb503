#include "solver/upper/core_drawer.hpp"

#include <algorithm>
#include <cmath>

#include "solver/upper/large/descent.hpp"
#include "solver/upper/large/polisher.hpp"

namespace uncross {
namespace {

constexpr int kMostEdgesWithoutLevels = 150;

}  // namespace

CoreDrawer::CoreDrawer(const Graph& graph, Incumbent& incumbent, int threads, std::uint64_t seed)
    : graph_(graph),
      incumbent_(incumbent),
      seed_(mix(~seed)),
      annealers_(graph, incumbent, threads, seed),
      hands_(graph.edge_count() > kMostEdgesWithoutLevels ? threads : 0) {}

CoreDrawer::~CoreDrawer() = default;

void CoreDrawer::start(const Stop& stop) {
  if (hands_.empty()) return annealers_.start(stop);
  std::optional<Drawing> drawing = quick_drawing(graph_, seed_, stop);
  const bool breaks_rules = drawing && !incumbent_.offer(std::move(drawing));
  if (breaks_rules || (incumbent_.cost() == kInfinite && graph_.edge_count() <= kLargeEdges)) annealers_.start(stop);
}

// The annealer starts from planar subgraphs, which suits a guide, and spares uncrossable edges where it can.
std::array<double, 3> CoreDrawer::shares(int thread) const {
  const bool may_descend = thread == 0 || incumbent_.crossing_count() < kMostMendedCrossings / 4;
  if (graph_.edge_count() > kLargeEdges) {
    const bool lacks_drawing = incumbent_.cost() == kInfinite && !std::ranges::all_of(graph_.edges, &Edge::crossable);
    return {lacks_drawing ? 1.0 : 0, may_descend ? 1.0 : 0, 1};
  }
  constexpr double kEvenAt = 300;  // edges
  return {is_alone_ ? std::pow(kEvenAt / graph_.edge_count(), 2) : 3, 1, 1};
}

std::int64_t CoreDrawer::improve(int thread, std::int64_t work, const Guide* guide, const Stop& stop) {
  if (hands_.empty()) return annealers_.improve(thread, work, guide, stop);
  std::array<double, 3>& turn = hands_[thread].turn;
  std::array<double, 3> share = shares(thread);
  ++calls_open_;
  std::int64_t done = 0;
  for (int tried = 0; tried < 3 && done == 0; ++tried) {
    int way = -1;
    for (const Way other : {kAnneal, kDescend, kPolish}) {
      if (share[other] > 0 && (way < 0 || turn[other] < turn[way])) way = other;
    }
    if (way < 0) break;
    if (way == kAnneal) done = annealers_.improve(thread, work, guide, stop);
    if (way == kDescend) done = descend(thread, work, stop);
    if (way == kPolish) done = polisher().run(thread, work, stop);
    turn[way] += static_cast<double>(std::max(done, work)) / share[way];
    share[way] = 0;
  }
  --calls_open_;
  return done;
}

// Each descent gets more effort than the last. The best heat is unknown, so it varies.
std::int64_t CoreDrawer::descend(int thread, std::int64_t work, const Stop& stop) {
  constexpr double kFirstEffort = 60;
  constexpr double kGrowth = 1.5;
  constexpr int kLadder = 16;
  Hand& hand = hands_[thread];
  if (!hand.descent) {
    const int number = hand.descents++;
    Rng rng(seed_ + 1 + static_cast<std::uint64_t>(number) * hands_.size() + thread);
    const Descent::Plan plan{.effort = kFirstEffort * std::pow(kGrowth, number % kLadder),
                             .heat = 0.5 * std::pow(7, rng.unit())};
    hand.descent = std::make_unique<Descent>(graph_, plan, rng.next());
  }
  const std::int64_t before = hand.descent->work();
  const bool is_over = hand.descent->run(work, stop);
  const std::int64_t done = hand.descent->work() - before;
  if (is_over) {
    incumbent_.offer(hand.descent->take());
    hand.descent.reset();
  }
  return done;
}

Polisher& CoreDrawer::polisher() {
  const std::scoped_lock lock(polisher_mutex_);
  if (!polisher_) polisher_ = std::make_unique<Polisher>(graph_, incumbent_, size_of(hands_), seed_ / 2);
  return *polisher_;
}

void CoreDrawer::work_alone() {
  annealers_.work_alone();
  is_alone_ = true;
}

void CoreDrawer::release() {
  annealers_.release();
  for (Hand& hand : hands_) hand.descent.reset();
  const std::unique_ptr<Polisher> last = std::move(polisher_);
  if (calls_open_.exchange(0) > 0 || !last) return;
  try {
    last->finish();
  } catch (const std::bad_alloc&) {  // its latest gains are lost
  }
}

}  // namespace uncross
