#include "solver/schedule/schedule.hpp"

#include <algorithm>
#include <stdexcept>
#include <utility>

#include "base/pace.hpp"
#include "base/size.hpp"
#include "graph/basics.hpp"

namespace uncross {
namespace {

// Without a time limit, drawers alone stop when they have converged, or after this long.
constexpr double kDrawingSeconds = 60;
constexpr double kSecondsBetweenReports = 0.08;
constexpr int kLastPatience = 10;        // times the first, for what the long calls have left open
constexpr Cost kHopelessCrossings = 12;  // no long call closes a part with more
constexpr double kHopelessShareOfTime = 0.5;

Stop drawing_stop_for(const Stop& stop, const Options& options) {
  return stop.has_deadline() ? stop : Stop(kDrawingSeconds, options.interrupt);
}

// Whether the total rests on the part's lower bound.
bool is_needed(const Part& part, const Progress& total) {
  return total.lower_bound != kInfinite || part.lower_bound() == kInfinite;
}

}  // namespace

Schedule::Schedule(const Options& options, const Stop& stop)
    : options_(options),
      stop_(stop),
      drawing_stop_(drawing_stop_for(stop, options)),
      seats_(static_cast<std::size_t>(options.memory_limit) << 20) {}

template <class Work>
void Schedule::guarded(int number, Work work) {
  try {
    work(*parts_[number]);
  } catch (const std::bad_alloc&) {
    seats_.after_failure(number);
  }
}

// Drawings come first, but leave some time for bounds.
void Schedule::start() {
  for (int i = 0; i < size_of(parts_); ++i)
    guarded(i, [&](Part& part) { part.start(part.drawers() > 1 ? stop_for(part, 0.85) : stop_.after_share(0.5)); });
  for (int i = 0; i < size_of(parts_); ++i) {
    guarded(i, [&](Part& part) { part.call(Demand::kQuickCall, stop_for(part, 0.5)); });
    listing_seconds_ += pace::to_list(parts_[i]->crossings());
  }
  hurry(false);
  report();
}

// Theorems come into it only while the question is open.
void Schedule::hurry(bool is_last_chance) {
  if (is_decided(progress())) return;
  for (Part* const part : parts_) part->hurry(is_last_chance);
}

void Schedule::conclude() {
  for (Part* const part : parts_) part->release();
  hurry(true);
  const Progress total = progress();
  for (Part* const part : parts_) {
    if (is_needed(*part, total)) part->conclude();
  }
}

void Schedule::finish(const std::function<bool(int)>& rests) {
  int patience = 1;
  if (std::ranges::any_of(parts_, [](const Part* part) { return part->demands(Demand::kLongCall); })) {
    take_turns(stop_.after_share(0.5), patience, rests);
    make_long_calls();
    drawing_stop_ = drawing_stop_for(stop_, options_);
    patience = kLastPatience;
  }
  take_turns(stop_, stop_.has_deadline() && !ends_when_converged_ ? 0 : patience, rests);
}

// Stops after `share` of the time that is left for this part.
Stop Schedule::stop_for(const Part& part, double share) const {
  return (part.demands(Demand::kSlices) ? stop_ : drawing_stop_).earlier_by(listing_seconds_).after_share(share);
}

// Tells the part what is wanted of it, and keeps `total` up to date.
template <class Work>
void Schedule::work_on(int number, Progress& total, Work work) {
  Part& part = *parts_[number];
  const Cost lower_of_others = total.lower_bound - part.lower_bound();
  const Cost upper_of_others = total.upper_bound == kInfinite ? kInfinite : total.upper_bound - part.upper_bound();
  if (const auto goal = options_.at_least) part.set_goal(*goal - lower_of_others, *goal - upper_of_others);
  guarded(number, work);
  total.lower_bound = saturating_sum(lower_of_others, part.lower_bound());
  total.upper_bound = saturating_sum(upper_of_others, part.upper_bound());
  report();
}

// Gives each open part a slice, round after round. With a `patience` of 0, drawers never count as converged.
void Schedule::take_turns(const Stop& until, int patience, const std::function<bool(int)>& rests) {
  for (bool worked = true; std::exchange(worked, false);) {
    Progress total = progress();
    for (int i = 0; i < size_of(parts_) && !is_decided(total) && !until.reached(); ++i) {
      Part& part = *parts_[i];
      const Stop stop = stop_for(part, 1);
      const bool is_content =
          !part.demands(Demand::kSlices) && (part.drawers() == 0 || (patience > 0 && part.has_converged(patience)));
      if (part.is_solved() || is_content || seats_.is_spent(i) || stop.reached()) continue;
      if (rests && rests(i)) {
        seats_.excuse(i);
        continue;
      }
      worked = true;
      if (!seats_.admit(i)) continue;
      work_on(i, total, [&](Part&) {
        const bool is_first = part.slices() == 0;
        part.advance(is_first ? kFirstSlice : kSlice, !is_first, stop);
        seats_.after_slice(i);
      });
    }
  }
}

void Schedule::make_long_calls() {
  auto open = std::ranges::count_if(parts_, [](const Part* part) { return !part->is_solved(); });
  Progress total = progress();
  for (int i = 0; i < size_of(parts_); ++i) {
    if (parts_[i]->is_solved() || stop_.reached() || is_decided(total)) continue;
    work_on(i, total, [&](Part& part) {
      const double share = part.goal() > kHopelessCrossings ? kHopelessShareOfTime : 0.9;
      part.call(Demand::kLongCall, stop_.after_share(share / static_cast<double>(open--)), [&] { report(); });
    });
  }
}

bool Schedule::is_decided(const Progress& total) const {
  const auto goal = options_.at_least;
  return total.lower_bound == kInfinite || (goal && (total.lower_bound >= *goal || total.upper_bound < *goal));
}

Progress Schedule::progress() const {
  Progress sum{.upper_bound = 0, .seconds = stop_.elapsed()};
  for (const Part* const part : parts_) {
    sum.lower_bound = saturating_sum(sum.lower_bound, part->lower_bound());
    sum.upper_bound = saturating_sum(sum.upper_bound, part->upper_bound());
    sum.nodes += part->tally().nodes;
  }
  for (const Part* const part : parts_) add_theorems(sum.theorems, part->theorems(is_needed(*part, sum)));
  return sum;
}

Result Schedule::result() const {
  const Progress last = progress();
  if (last.lower_bound > last.upper_bound) throw std::logic_error("the bounds contradict each other");
  Result result{
      .lower_bound = last.lower_bound, .upper_bound = last.upper_bound, .nodes = last.nodes, .theorems = last.theorems};
  for (const Part* const part : parts_) result.variables += part->tally().variables;
  if (seats_.was_short() && result.status() == Status::kBounds)
    result.notes.emplace_back("memory ran short, so searches had to wait or were cut short");
  return result;
}

void Schedule::report() {
  if (!options_.on_progress || stop_.elapsed() < last_report_ + kSecondsBetweenReports) return;
  last_report_ = stop_.elapsed();
  options_.on_progress(progress());
}

}  // namespace uncross
