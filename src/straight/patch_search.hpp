// Looks for the straight-line drawing of one patch with the fewest crossings.
#pragma once

#include <functional>
#include <memory>
#include <mutex>

#include "straight/patch.hpp"
#include "uncross/drawing.hpp"

namespace uncross {

// A good curved drawing, or none if there is no time. Different seeds may give different ones. For any thread.
using CurvedDrawer = std::function<std::optional<Drawing>(const Graph& graph, std::uint64_t seed, const Stop& stop)>;

class PatchSearch {
 public:
  // `curved` outlives the search.
  PatchSearch(Patch patch, const CurvedDrawer& curved, std::uint64_t seed);

  // Makes one more start, or one more run from the best. Several threads may call it at once.
  void step(const Stop& stop);

  [[nodiscard]] const Patch& patch() const { return patch_; }
  // Without positions if there is none yet.
  [[nodiscard]] Placement best() const;
  [[nodiscard]] double cost() const;
  // For when there was no time for a start. It takes a moment, and then throws Stopped.
  [[nodiscard]] Placement stand_in(Rng& rng, const Stop& stop) const;
  // Whether it has as few crossings as the best curved drawing, and a choice of looks.
  [[nodiscard]] bool is_done() const;
  // Whether it has gone without a gain for as long as is usually worth it.
  [[nodiscard]] bool has_converged() const;

 private:
  enum class Task { kGiven, kStraighten, kDistances, kAnneal };

  [[nodiscard]] double goal() const;
  [[nodiscard]] Task next_task();
  [[nodiscard]] std::shared_ptr<const Drawing> curved_drawing(int start, Rng& rng, const Stop& stop);
  std::int64_t straighten(int start, Rng& rng, const Stop& stop);
  std::int64_t start_from(std::vector<Point> at, double looks, Rng& rng, const Stop& stop);
  std::int64_t anneal_best(int run, Rng& rng, const Stop& stop);
  void offer(const Placement& placement, double looks);

  Patch patch_;
  const CurvedDrawer& curved_;
  std::uint64_t seed_;
  bool is_large_;
  std::optional<std::vector<DartId>> embedding_;  // if it is planar, and has no pins
  mutable std::mutex mutex_;
  Placement best_;
  double looks_ = kFar;  // of the best; lower is prettier
  std::shared_ptr<const Drawing> drawing_;
  double goal_ = -1;  // the cost of the best curved drawing, once there is one
  int steps_ = 0;
  int starts_ = 0;
  int starts_ended_ = 0;
  int runs_ = 0;
  std::int64_t work_on_starts_ = 0;
  std::int64_t work_ = 0;
  std::int64_t work_at_last_gain_ = 0;
};

}  // namespace uncross
