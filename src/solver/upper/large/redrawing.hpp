// One run of annealing in a window.
#pragma once

#include <cstdint>
#include <vector>

#include "base/rng.hpp"
#include "base/stop.hpp"
#include "solver/upper/cooling.hpp"
#include "solver/upper/large/quilt.hpp"
#include "solver/upper/router.hpp"

namespace uncross {

// The first sweep is frozen, and shows how many more the work allows. If they are few, they are frozen too.
class Redrawing {
 public:
  struct Plan {
    double work_per_arc = 0;
    double heat = 0;  // in typical crossings
    int least_sweeps = 0;
  };

  // `rng` outlives this object.
  Redrawing(Window cut_out, Plan plan, Rng& rng);

  // Goes on for about `work` more units, or until the stop. True once the run is over.
  bool run(std::int64_t work, const Stop& stop);
  // Ends the run where it is.
  void break_off();

  // The best drawing of the window that is fit to be sewn in, or null if all were worse than the first.
  [[nodiscard]] const Wiring* best() const { return best_.next.empty() ? nullptr : &best_; }
  [[nodiscard]] double gain() const { return at_first_ - least_; }
  [[nodiscard]] std::int64_t work() const { return router_.work() + other_work_; }
  [[nodiscard]] double first_sweep_per_arc() const { return first_sweep_per_arc_; }

  const Window window;

 private:
  void move(int item);
  bool next_sweep();
  void keep_if_best(bool also_if_equal);

  Plan plan_;
  Rng& rng_;
  Lists darts_;
  std::vector<EdgeId> pieces_;  // that no move of a vertex redraws
  std::vector<VertexId> vertices_;
  double unit_;  // the cost of a typical crossing
  PlaneMap map_;
  Router router_;
  Wiring best_;
  Wiring candidate_;
  Cooling cooling_;
  double temperature_ = 0;
  int next_item_ = 0;
  double at_first_ = 0;
  double least_ = 0;
  double before_sweep_ = 0;
  double first_sweep_per_arc_ = 0;
  std::int64_t other_work_ = 0;
};

}  // namespace uncross
