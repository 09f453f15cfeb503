#include "variants/schedule.hpp"

#include <algorithm>
#include <future>
#include <stdexcept>

#include "base/size.hpp"
#include "graph/basics.hpp"
#include "solve/options.hpp"

namespace uncross {
namespace {

constexpr int kInstantEdges = 150;
constexpr Cost kHopelessCrossings = 12;  // no search closes a part with more
constexpr double kHopelessShareOfTime = 0.04;
constexpr int kLastPatience = 10;  // times the first, for what the search has left open

class Schedule {
 public:
  Schedule(const std::vector<Part*>& parts, const Options& options, const Stop& stop)
      : options_(options), stop_(stop), threads_(thread_count(options)) {
    for (Part* const part : parts) tracks_.push_back({part});
    std::stable_sort(tracks_.begin(), tracks_.end(),
                     [](const Track& a, const Track& b) { return a.part->edges() < b.part->edges(); });
  }

  Result run() {
    for (const Track& track : tracks_)
      track.part->anneal(0, 0, track.part->edges() <= kInstantEdges ? Stop() : after_share(0.5));
    if (progress().upper_bound != kInfinite) {
      const Stop heuristic_stop = stop_.has_deadline() ? after_share(0.5) : Stop(kHeuristicSeconds, options_.interrupt);
      improve(heuristic_stop, 1);
      if (options_.method != Method::kHeuristic) prove();
      if (stop_.has_deadline()) {
        improve(stop_, 0);
      } else if (options_.method != Method::kHeuristic) {
        improve(Stop(kHeuristicSeconds, options_.interrupt), kLastPatience);
      }
    }
    const Progress last = progress();
    if (last.lower_bound > last.upper_bound) throw std::logic_error("the bounds contradict each other");
    return {.lower_bound = last.lower_bound, .upper_bound = last.upper_bound, .nodes = last.nodes};
  }

 private:
  struct Track {
    Part* part = nullptr;
    std::int64_t work = 0;
    std::int64_t work_at_last_gain = 0;
  };

  [[nodiscard]] Stop after_share(double share) const {
    return stop_.has_deadline() ? stop_.earlier_by((1 - share) * std::max(stop_.remaining(), 0.0)) : stop_;
  }

  // For `patience` times the work after which the heuristic has converged; with 0, until `stop`.
  void improve(const Stop& stop, int patience) {
    for (bool worked = true; worked && !is_decided();) {
      worked = false;
      for (Track& track : tracks_) {
        const std::int64_t usual =
            heuristic_patience(track.work_at_last_gain, track.part->edges(), track.part->upper_bound());
        const bool content = patience > 0 && track.work > patience * usual;
        if (content || track.part->is_solved() || stop.reached()) continue;
        give_slice(track, stop);
        worked = true;
        report();
      }
    }
  }

  void give_slice(Track& track, const Stop& stop) const {
    const Cost before = track.part->upper_bound();
    const std::int64_t work = heuristic_slice(track.work);
    std::vector<std::future<void>> others;
    for (int thread = 1; work >= kFirstSlice && thread < threads_; ++thread)
      others.push_back(std::async(std::launch::async, [&, thread] { track.part->anneal(thread, work, stop); }));
    track.part->anneal(0, work, stop);
    for (auto& other : others) other.get();
    track.work += work;
    if (track.part->upper_bound() < before) track.work_at_last_gain = track.work;
  }

  void prove() {
    Allowance allowance{.options = {.threads = options_.threads,
                                    .seed = options_.seed,
                                    .method = options_.method,
                                    .interrupt = options_.interrupt,
                                    .on_progress = [&](const Progress&) { report(); },
                                    .columns = options_.columns,
                                    .constraints = options_.constraints},
                        .report = [&] { report(); }};
    auto open = std::ranges::count_if(tracks_, [](const Track& track) { return !track.part->is_solved(); });
    for (const Track& track : tracks_) {
      Part& part = *track.part;
      if (part.is_solved() || stop_.reached() || is_decided()) continue;
      if (options_.at_least) allowance.enough = *options_.at_least - (progress().lower_bound - part.lower_bound());
      const bool hopeless = std::min(part.upper_bound(), allowance.enough) > kHopelessCrossings;
      allowance.stop = after_share((hopeless ? kHopelessShareOfTime : 0.9) / static_cast<double>(open--));
      part.prove(allowance);
    }
  }

  [[nodiscard]] bool is_decided() const {
    if (!options_.at_least) return false;
    const Progress total = progress();
    return total.lower_bound >= options_.at_least || total.upper_bound < options_.at_least;
  }

  [[nodiscard]] Progress progress() const {
    Progress sum{.upper_bound = 0, .seconds = stop_.elapsed()};
    for (const Track& track : tracks_) {
      sum.lower_bound += track.part->lower_bound();
      sum.upper_bound = saturating_sum(sum.upper_bound, track.part->upper_bound());
      sum.nodes += track.part->nodes();
    }
    return sum;
  }

  void report() {
    if (!options_.on_progress || stop_.elapsed() < last_report_ + kSecondsBetweenReports) return;
    last_report_ = stop_.elapsed();
    options_.on_progress(progress());
  }

  const Options& options_;
  const Stop& stop_;
  int threads_;
  std::vector<Track> tracks_;
  double last_report_ = 0;
};

}  // namespace

Result run_parts(const std::vector<Part*>& parts, const Options& options, const Stop& stop) {
  return Schedule(parts, options, stop).run();
}

}  // namespace uncross
