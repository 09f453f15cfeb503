// The temperatures of one run of simulated annealing.
#pragma once

namespace uncross {

inline constexpr double kFrozen = 0.01;

// The temperature falls from `hot` to `cold` over `sweeps` passes, of which the last two are frozen.
struct Cooling {
  int sweeps = 0;
  double hot = kFrozen;
  double cold = kFrozen;
  int sweeps_done = 0;

  [[nodiscard]] bool is_over() const { return sweeps_done == sweeps; }
  double next() { return sweeps - ++sweeps_done < 2 ? kFrozen : hot + (cold - hot) * sweeps_done / sweeps; }
  // For a run that is over, but still gains.
  void prolong() { ++sweeps; }
};

}  // namespace uncross
