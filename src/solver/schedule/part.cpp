#include "solver/schedule/part.hpp"

#include <algorithm>
#include <atomic>
#include <future>
#include <system_error>
#include <thread>

#include "base/size.hpp"

namespace uncross {
namespace {

// The drawers' work per unit of a prover's: at first, after a long time without a gain, and when the bounds are too far
// apart for a search to close them.
constexpr double kEarlyShare = 0.4;
constexpr double kLateShare = 0.07;
constexpr double kHopelessShare = 1;
constexpr double kFade = 6e6;  // work without a gain, after which the share is halfway down
constexpr double kHopelessRatio = 0.7;
// A part with more crossings is vast. Its drawers get this many slices for each of a prover, until they are old.
constexpr int kVastCrossings = 500;
constexpr int kVastShare = 3;
constexpr int kSearchOvertime = 2;  // its rounds take longer there than their work says
constexpr std::int64_t kOld = 1'000'000'000;
constexpr std::int64_t kMostCredit = 10 * kSlice;     // that provers get when drawers overrun their slices
constexpr std::int64_t kSpareHeadStart = 5 * kSlice;  // before the search of a vast part
constexpr int kSlicesBeforeHurry = 12;
constexpr std::int64_t kIdleWork = 5'000;

}  // namespace

class Part::Grant : public Slice {
 public:
  Grant(Part& part, std::int64_t allowed, int threads, const Stop& until, std::function<void()> show = {})
      : part_(part), threads_(threads), show_(std::move(show)) {
    stop = until;
    work = allowed;
    enough = part.enough_;
    for (Lane& lane : part.lanes_) lane.done = 0;
  }

  void on_each_thread(const std::function<void(int)>& body) override {
    const auto run = [&](int thread) {
      const auto end_slice = [](std::atomic<bool>* flag) { *flag = true; };
      const std::unique_ptr<std::atomic<bool>, decltype(end_slice)> at_exit(&is_over_, end_slice);
      ++part_.lanes_[thread].done;
      body(thread);
    };
    std::vector<std::future<void>> others;
    others.reserve(threads_ - 1);
    try {
      for (int thread = 1; thread < threads_; ++thread) others.push_back(std::async(std::launch::async, run, thread));
    } catch (const std::system_error&) {  // no room for another thread, so the slice has fewer
    }
    run(0);
    for (auto& other : others) other.get();
  }

  bool go_on(int thread, std::int64_t done, const Guide* guide) override {
    std::int64_t& total = part_.lanes_[thread].done;
    total += done + part_.draw_alongside(thread, done, guide, stop);
    return total < work && !is_over_ && !part_.has_answer() && !stop.reached();
  }

  void draw(std::int64_t amount) override { part_.draw(0, amount, nullptr, stop); }

  bool report() override {
    if (show_) show_();
    return !part_.has_answer() && !stop.reached();
  }

  [[nodiscard]] Cost lower_bound() const override { return part_.lower_bound(); }
  [[nodiscard]] Cost upper_bound() const override { return part_.upper_bound(); }

 private:
  Part& part_;
  int threads_;
  std::function<void()> show_;
  std::atomic<bool> is_over_ = false;
};

void Part::start(const Stop& stop) {
  call(Demand::kFirstCall, stop);
  if (drawers_.empty() || is_solved()) return;
  if (!demands(Demand::kSlices)) leave_drawers_alone();
  if (edges_ <= kSmallEdges && (drawers() == 1 || !stop.reached())) return drawers_.front()->start(Stop());
  std::vector<double> reserved(drawers_.size(), 0);  // by those after each
  for (int i = drawers() - 1; i > 0; --i) reserved[i - 1] = reserved[i] + drawers_[i]->reserve(stop);
  for (int i = 0; i < drawers(); ++i) {
    try {
      drawers_[i]->start(stop.earlier_by(reserved[i]));
    } catch (const std::bad_alloc&) {
      if (i + 1 == drawers()) throw;
      drawers_[i]->release();
    }
  }
}

void Part::call(Demand demand, const Stop& stop, const std::function<void()>& report) {
  for (const auto& prover : provers_) {
    if (prover->demand() != demand || is_solved()) continue;
    Grant slice(*this, INT64_MAX, size_of(lanes_), stop, report);
    prover->prove(slice);
  }
  release_if_solved();
}

std::int64_t Part::advance(std::int64_t work, bool all_threads, const Stop& stop) {
  if (has_answer()) return 0;
  is_vast_ = crossings() > kVastCrossings && upper_bound() <= enough_ && (is_far_apart() || !demands(Demand::kSlices));
  Prover* const prover = next_prover();
  if (is_vast_ || !demands(Demand::kSlices)) leave_drawers_alone();
  if (prover == nullptr) {
    work = std::min(work, std::clamp(work_done_ / 8, kFirstSlice / 10, kSlice));  // so that a small part stops soon
  }
  const Cost before = upper_bound();
  Grant slice(*this, work, all_threads && work >= kFirstSlice ? size_of(lanes_) : 1, stop);
  if (prover != nullptr) {
    give_slice(*prover, slice);
  } else if (!stop.reached()) {
    slice.on_each_thread([&](int thread) {
      while (slice.go_on(thread, 0, nullptr)) {
      }
    });
  }
  const std::int64_t done = lanes_[0].done;
  if (prover == nullptr) drawing_debt_ = std::max(drawing_debt_ - done, -kMostCredit);
  if (slices_ == kSlicesBeforeHurry) hurry(true);
  work_done_ += done;
  if (upper_bound() < before) work_at_last_gain_ = work_done_;
  release_if_solved();
  return done;
}

void Part::give_slice(Prover& prover, Slice& slice) {
  const bool is_spare = prover.demand() == Demand::kSpareSlices;
  const Cost before = lower_bound();
  is_alongside_ = !is_spare && !is_vast_;
  try {
    prover.prove(slice);
  } catch (const std::bad_alloc&) {
    if (!is_spare) throw;
    prover.abandon();
  }
  const std::int64_t done = lanes_[0].done;
  drawing_debt_ += done * drawing_share(prover, is_spare);
  if (!is_spare && done > 0) judge(prover);
  spare_work_ += is_spare ? done : 0;
  if (lower_bound() > before) spare_work_at_last_gain_ = spare_work_;
}

// The work that the drawers get in slices of their own, for each unit of a prover's.
int Part::drawing_share(const Prover& prover, bool is_spare) const {
  if (drawers_.empty()) return 0;
  if (!is_vast_) return is_spare && !demands(Demand::kSlices) ? 1 : 0;
  if (work_done_ >= kOld) return 1;
  if (!is_spare) return kVastShare * kSearchOvertime;
  const bool is_leading = prover.tally().lower_bound == lower_bound() && lower_bound() > upper_bound() / 2;
  return is_leading && work_done_ > work_at_last_gain_ + 5 * kSlice ? 1 : kVastShare;
}

// The first slice is a short one, and does not count.
Prover* Part::next_prover() {
  const int counted = slices_++ > 0 ? 1 : 0;
  const bool search_waits = is_vast_ && spare_work_ < kSpareHeadStart && demands(Demand::kSpareSlices);
  for (std::size_t tried = 0; is_proving_ && drawing_debt_ <= 0 && tried <= provers_.size(); ++tried) {
    Prover& prover = *provers_[turn_];
    const Demand demand = prover.demand();
    const bool may_work = demand == Demand::kSpareSlices || (demand == Demand::kSlices && !search_waits);
    if (may_work && work_done_ >= prover.delay() && slices_in_turn_ < prover.slices_per_turn()) {
      slices_in_turn_ += counted;
      return &prover;
    }
    turn_ = (turn_ + 1) % provers_.size();
    slices_in_turn_ = 0;
  }
  return nullptr;
}

std::int64_t Part::draw(int thread, std::int64_t work, const Guide* guide, const Stop& stop) {
  std::int64_t done = 0;
  for (int tried = 0; tried < drawers() && done == 0; ++tried)
    done = drawers_[lanes_[thread].next_drawer++ % drawers_.size()]->improve(thread, work, guide, stop);
  return done;
}

// Returns the work that the drawers did.
std::int64_t Part::draw_alongside(int thread, std::int64_t prover_work, const Guide* guide, const Stop& stop) {
  if (prover_work == 0) {
    if (!drawers_.empty()) return draw(thread, kIdleWork, nullptr, stop);
    std::this_thread::sleep_for(std::chrono::microseconds(200));
    return kIdleWork;
  }
  if (!is_alongside_) return 0;
  const double fresh = kFade / (kFade + static_cast<double>(work_done_ - work_at_last_gain_));
  double& credit = lanes_[thread].credit;
  credit += static_cast<double>(prover_work) *
            (is_hopeless_ ? kHopelessShare : kLateShare + (kEarlyShare - kLateShare) * fresh);
  if (credit <= 0 || guide == nullptr) return 0;
  const std::int64_t done = draw(thread, static_cast<std::int64_t>(credit), guide, stop);
  credit -= static_cast<double>(done);
  return done;
}

bool Part::is_far_apart() const {
  return static_cast<double>(lower_bound()) < kHopelessRatio * static_cast<double>(goal());
}

void Part::judge(const Prover& prover) {
  const bool is_far = is_far_apart();
  const bool is_beyond_reach = is_far && crossings() > kMostProvenCrossings && upper_bound() <= enough_;
  is_hopeless_ = is_beyond_reach || (is_far && prover.tally().has_branched);
  if (is_beyond_reach) leave_drawers_alone();
}

void Part::hurry(bool is_last_chance) {
  for (const auto& prover : provers_) {
    prover->hurry(is_last_chance || !demands(Demand::kSlices));
    if (prover->tally().is_exact) stop_proving();
  }
}

// Of those with the highest bound, the first that needs the fewest theorems. Null if the bound is 0.
Prover* Part::best_prover() const {
  const auto rank = [](const auto& prover) {
    return std::pair(-prover->tally().lower_bound, prover->theorems().size());
  };
  return lower_bound() == 0 ? nullptr : std::ranges::min_element(provers_, {}, rank)->get();
}

void Part::conclude() {
  if (Prover* const best = best_prover()) best->conclude();
}

Theorems Part::theorems(bool if_concluded) const {
  const Prover* const best = if_concluded ? best_prover() : nullptr;
  Theorems all = best == nullptr ? Theorems() : best->theorems();
  for (const auto& prover : provers_) add_theorems(all, prover->stated_theorems());
  return all;
}

void Part::leave_drawers_alone() {
  for (const auto& drawer : drawers_) drawer->work_alone();
}

void Part::release_if_solved() {
  if (is_solved()) release();
}

void Part::abandon() {
  for (const auto& drawer : drawers_) drawer->release();
  for (const auto& prover : provers_) prover->abandon();
}

void Part::release() {
  for (const auto& prover : provers_) prover->release();
  for (const auto& drawer : drawers_) drawer->release();
}

void Part::count_as_old() { work_done_ = kOld; }

Cost Part::upper_bound() const {
  Cost least = known_upper_;
  for (const auto& drawer : drawers_) least = std::min(least, drawer->upper_bound());
  return least;
}

Prover::Tally Part::tally() const {
  Prover::Tally all;
  for (const auto& prover : provers_) {
    const Prover::Tally& one = prover->tally();
    all = {std::max(all.lower_bound, one.lower_bound), all.nodes + one.nodes, std::max(all.variables, one.variables)};
  }
  return all;
}

std::int64_t Part::crossings() const {
  std::int64_t most = 0;
  for (const auto& drawer : drawers_) most = std::max(most, drawer->crossings());
  return most;
}

bool Part::demands(Demand demand) const {
  return is_proving_ &&
         std::any_of(provers_.begin(), provers_.end(), [&](const auto& prover) { return prover->demand() == demand; });
}

bool Part::has_answer() const { return lower_bound() >= goal() || upper_bound() < refuting_; }

bool Part::has_converged(int patience) const {
  constexpr std::int64_t kPerEdgeAndCrossing = 1000;
  constexpr std::int64_t kEnough = 800'000;
  constexpr std::int64_t kPerSweptItem = 3000;
  const std::int64_t usual = std::min(kPerEdgeAndCrossing * edges_ * std::min(crossings() + 1, kEnough),
                                      kEnough + kPerSweptItem * (edges_ + crossings()));
  constexpr std::int64_t kSparePatience = 20 * kSlice;
  if (demands(Demand::kSpareSlices) && spare_work_ < spare_work_at_last_gain_ + kSparePatience) return false;
  const std::int64_t wait = usual * (drawers_.empty() ? 1 : drawers_.front()->patience());
  return work_done_ > patience * (work_at_last_gain_ + std::min(work_at_last_gain_ / 2, wait) + wait);
}

}  // namespace uncross
