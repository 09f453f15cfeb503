#include "solver/upper/large/polisher.hpp"

#include <algorithm>
#include <cmath>

#include "solver/upper/large/descent.hpp"

namespace uncross {

Polisher::Polisher(const Graph& graph, Incumbent& incumbent, int threads, std::uint64_t seed)
    : graph_(graph), incumbent_(incumbent), hands_(threads) {
  for (int thread = 0; thread < threads; ++thread) hands_[thread].rng = Rng(seed + thread);
  for (const int arcs : {1'000, 6'000, 40'000, 250'000}) {
    for (const double heat : {0.3, 0.7, 1.6}) styles_.push_back({.arcs = arcs, .heat = heat});
  }
}

std::int64_t Polisher::run(int thread, std::int64_t work, const Stop& stop) {
  Hand& hand = hands_[thread];
  const bool is_new = !hand.redrawing;
  if (is_new && !take_window(hand)) return 0;
  const std::int64_t before = is_new ? 0 : hand.redrawing->work();
  const bool is_over = hand.redrawing->run(work, stop);
  const std::int64_t done = hand.redrawing->work() - before;
  if (is_over) return_window(hand);
  return std::max<std::int64_t>(done, 1);
}

bool Polisher::take_window(Hand& hand) {
  constexpr double kUsualWorkPerArc = 100;
  constexpr int kLeastSweeps = 6;
  std::unique_lock lock(mutex_);
  if (!draft_ || static_cast<double>(incumbent_.cost()) < draft_->cost) {
    if (incumbent_.cost() == kInfinite || incumbent_.crossing_count() > kMostMendedCrossings) return false;
    const Drawing best = *incumbent_.copy();
    draft_ = std::make_shared<Draft>(Draft{Quilt(graph_, best), static_cast<double>(cost_of(graph_, best))});
  }
  Quilt& quilt = draft_->quilt;
  if (draft_->arcs_out > quilt.arcs_in_use() / 2) return false;
  std::optional<ArcId> seed = quilt.next_seed();
  if (!seed) seed = quilt.next_seed();
  if (!seed) return false;
  // Of the sizes that hold the whole drawing, only the least counts.
  const auto turn = [&](const Style& style) {
    if (style.arcs > styles_[0].arcs && style.arcs > 6 * quilt.arcs_in_use()) return HUGE_VAL;
    return style.share + kUsualWorkPerArc * std::min(style.arcs, quilt.arcs_in_use());
  };
  const auto style = std::ranges::min_element(styles_, {}, turn);
  hand.style = static_cast<int>(style - styles_.begin());
  hand.draft = draft_;
  Window window = quilt.cut(*seed, style->arcs);
  draft_->arcs_out += size_of(window.arcs);
  constexpr double kGrow = 3;
  const Redrawing::Plan plan{kGrow * std::sqrt(work_ / quilt.arcs_in_use()), style->heat, kLeastSweeps};
  lock.unlock();
  hand.redrawing.emplace(std::move(window), plan, hand.rng);
  return true;
}

void Polisher::return_window(Hand& hand) {
  const Redrawing& done = *hand.redrawing;
  const std::scoped_lock lock(mutex_);
  if (hand.draft == draft_) {
    draft_->quilt.sew(done.window, done.best());
    draft_->arcs_out -= size_of(done.window.arcs);
    draft_->cost -= done.gain();
    draft_->work_since_offer += done.work();
    if (draft_->work_since_offer > std::int64_t{10} * draft_->quilt.arcs_in_use()) offer();
  }
  reward(styles_[hand.style], done.gain(), static_cast<double>(done.work()));
  hand.redrawing.reset();
  hand.draft.reset();
}

void Polisher::reward(Style& style, double gain, double work) {
  constexpr double kLeastWeight = 0.1;
  constexpr double kMemory = 0.1;  // of all work so far
  work_ += work;
  const double fading = std::exp(-work / (kMemory * work_));
  style.gain = fading * style.gain + gain;
  style.work = fading * style.work + work;
  double best_rate = 0;
  for (const Style& other : styles_) best_rate = std::max(best_rate, other.gain / (other.work + 1));
  const double weight = best_rate == 0 ? 1 : std::max(style.gain / (style.work + 1) / best_rate, kLeastWeight);
  style.share += work / weight * kLeastWeight;
}

void Polisher::offer() {
  if (draft_->cost >= static_cast<double>(incumbent_.cost())) return;
  incumbent_.offer(draft_->quilt.drawing());
  draft_->work_since_offer = 0;
}

void Polisher::finish() {
  for (Hand& hand : hands_) {
    if (!hand.redrawing) continue;
    hand.redrawing->break_off();
    return_window(hand);
  }
  if (draft_) offer();
}

}  // namespace uncross
