#include "straight/placing.hpp"

#include <atomic>
#include <deque>
#include <future>

#include "base/pace.hpp"
#include "base/size.hpp"
#include "graph/basics.hpp"

namespace uncross {
namespace {

// The calling thread is number 0.
void on_threads(int threads, const std::function<void(int)>& body) {
  std::vector<std::future<void>> others;
  try {
    for (int thread = 1; thread < threads; ++thread) others.push_back(std::async(std::launch::async, body, thread));
  } catch (const std::system_error&) {  // no room for another thread
  }
  body(0);
  for (auto& other : others) other.get();
}

class Placer {
 public:
  Placer(const Patches& patches, const PlacingOptions& options) : options_(options) {
    for (const Patch& patch : patches.all)
      searches_.emplace_back(patch, options.curved, options.seed + searches_.size());
    for (PatchSearch& search : searches_) {
      is_unweighted_ = is_unweighted_ && is_unweighted(search.patch().graph);
      if (!search.patch().connected.edges.empty()) open_.push_back(&search);
    }
  }

  // The open patches take turns.
  void search(const Stop& stop) {
    constexpr double kSecondsBetweenReports = 0.08;
    on_threads(options_.threads, [&](int thread) {
      double reported = 0;
      for (PatchSearch* next = nullptr; !sooner(stop).reached() && (next = next_open()) != nullptr;) {
        next->step(sooner(stop));
        if (thread > 0 || stop.elapsed() < reported + kSecondsBetweenReports) continue;
        reported = stop.elapsed();
        const double cost = total_cost();
        if (cost < kFar && is_unweighted_) seconds_to_count_ = pace::kToCountACrossing * cost;
        is_enough_ = cost <= options_.enough && cost > 0;
        if (options_.on_progress) options_.on_progress(cost);
      }
    });
  }

  // Throws Stopped.
  std::vector<Placement> finish(const Stop& stop) {
    std::vector<Placement> placements(searches_.size());
    std::atomic<int> next = 0;
    on_threads(std::min(options_.threads, size_of(searches_)), [&](int /*thread*/) {
      for (int i = next++; i < size_of(searches_); i = next++) {
        const Patch& patch = searches_[i].patch();
        Rng rng(options_.seed + i);
        placements[i] = searches_[i].best();
        if (placements[i].at.empty()) placements[i] = searches_[i].stand_in(rng, stop);
        if (!stop.reached()) beautify(patch, placements[i], rng, stop);
      }
    });
    return placements;
  }

 private:
  // By the time that the last count will take.
  [[nodiscard]] Stop sooner(const Stop& stop) const { return stop.earlier_by(seconds_to_count_); }

  PatchSearch* next_open() {
    const std::scoped_lock lock(mutex_);
    while (!open_.empty() && !is_enough_) {
      PatchSearch* const search = open_.front();
      open_.pop_front();
      if (search->is_done() || (!options_.is_patient && search->has_converged())) continue;
      open_.push_back(search);
      return search;
    }
    return nullptr;
  }

  [[nodiscard]] double total_cost() const {
    double sum = 0;
    for (const PatchSearch& search : searches_) sum += search.patch().graph.edges.empty() ? 0 : search.cost();
    return sum;
  }

  const PlacingOptions& options_;
  std::deque<PatchSearch> searches_;
  std::mutex mutex_;
  std::deque<PatchSearch*> open_;
  bool is_unweighted_ = true;
  std::atomic<double> seconds_to_count_ = 0;
  std::atomic<bool> is_enough_ = false;
};

}  // namespace

std::optional<Coordinates> place(const Patches& patches, int vertices, const PlacingOptions& options,
                                 const Stop& stop) {
  constexpr double kMostSecondsForLooks = 2;
  Placer placer(patches, options);
  placer.search(stop.earlier_by(std::min(0.15 * stop.left(), kMostSecondsForLooks)));
  try {
    return put_together(patches, placer.finish(stop), vertices, stop.earlier_by(-pace::kGrace));
  } catch (const Stopped&) {
    return std::nullopt;
  }
}

}  // namespace uncross
