// Plans the runs of an annealer that has nothing to guide it: some start afresh, and others reheat the best so far.
#pragma once

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <limits>
#include <optional>

#include "solver/upper/cooling.hpp"
#include "solver/upper/mesh.hpp"

namespace uncross {

// A graph with more edges is too large for fresh starts, or to copy out the drawing after every gain.
inline constexpr int kLargeEdges = 1500;

// By this much work an annealer may overrun its slice to finish a sweep. Breaking off costs a copy of the drawing.
constexpr std::int64_t most_overrun(std::int64_t faces) { return 3'000'000 + 50 * faces; }

// Small graphs do best with many short runs. Larger ones need long and hot runs, which melt their coarse structure.
template <class Map>
class Campaign {
 public:
  explicit Campaign(int edges) : edges_(edges) {}

  // `map` is where the last run ended, at this `cost`. The next run starts from `map` as this leaves it, unless it
  // returns true.
  bool wants_fresh_start(Map& map, double cost) {
    if (!elite_ || cost <= elite_cost_) {
      elite_ = map;
      elite_cost_ = cost;
    }
    if (runs_++ % kCycle == 0 && edges_ <= kLargeEdges) return true;
    map = *elite_;
    return false;
  }

  // Whether to move each edge of `map` over all embeddings, after a run that ended at `cost`. That takes quadratic time
  // and seldom helps, so it is for new records, once the `work` since the last time has far exceeded it.
  bool wants_other_embeddings(const Map& map, double cost, std::int64_t work) {
    const std::int64_t price = std::int64_t{kWorkToReembedASegment} * edges_ * (edges_ + 2 * map.crossings());
    if (cost >= polished_cost_ || work < polished_at_ + 5 * price) return false;
    polished_cost_ = cost;
    polished_at_ = work + price;
    return true;
  }

  // After wants_fresh_start().
  [[nodiscard]] Cooling cooling() const {
    constexpr double kShortest = 10;  // sweeps
    constexpr double kMostStretch = 30;
    constexpr double kGrowthPerEdge = 1.0 / 2000;
    constexpr double kMostGrowth = 0.2;
    const double stretch =
        std::min(std::pow(1 + std::min(kGrowthPerEdge * edges_, kMostGrowth), runs_ - 1), kMostStretch);
    const auto sweeps = static_cast<int>(kShortest * stretch);
    // A large graph gets few sweeps, and would not recover from more heat.
    if (edges_ > kLargeEdges) return {.sweeps = sweeps, .hot = 0.24 * std::pow(stretch, 0.28), .cold = 0.2};
    // Where edges are crossed often, neighbouring faces differ more in cost.
    const double crowding = std::max(1.0, 3 * std::sqrt(1.0 * elite_->crossings() / edges_));
    const double hot = runs_ % kCycle == 0 ? 0.45 : std::min(crowding * std::pow(stretch, 0.45), 6.0);
    return {.sweeps = sweeps, .hot = hot, .cold = 0.18, .geometric = true};
  }

 private:
  static constexpr int kCycle = 3;  // a fresh start, a hot run from the best, and a mild one

  int edges_;
  std::optional<Map> elite_;
  double elite_cost_ = 0;
  double polished_cost_ = std::numeric_limits<double>::infinity();
  std::int64_t polished_at_ = 0;
  int runs_ = 0;
};

}  // namespace uncross
