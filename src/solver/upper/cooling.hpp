// The temperatures of one run of simulated annealing.
#pragma once

#include <cmath>

namespace uncross {

inline constexpr double kFrozen = 0.01;
inline constexpr int kWorkBetweenClocks = 10'000;

// How much worse than the best a place may be, and still be picked. `unit` is the cost of a typical crossing.
inline double uphill_at(double temperature, double unit) { return std::floor(4 * temperature + unit / 2); }

// The temperature falls from `hot` to `cold` over `sweeps` passes, of which the last two are frozen.
struct Cooling {
  int sweeps = 0;
  double hot = kFrozen;
  double cold = kFrozen;
  bool geometric = false;  // or else in equal steps
  int sweeps_done = 0;

  [[nodiscard]] bool is_over() const { return sweeps_done == sweeps; }
  double next() {
    if (sweeps - ++sweeps_done < 2) return kFrozen;
    const double share = static_cast<double>(sweeps_done) / sweeps;
    return geometric ? hot * std::pow(cold / hot, share) : hot + (cold - hot) * share;
  }
  // For a run that is over, but still gains.
  void prolong() { ++sweeps; }
};

}  // namespace uncross
