// A way to find drawings of one part, as the schedule sees it.
#pragma once

#include <cstdint>

#include "base/stop.hpp"
#include "graph/guide.hpp"
#include "uncross/graph.hpp"

namespace uncross {

// A drawing with more crossings than this is counted but not listed.
inline constexpr std::int64_t kMostListedCrossings = 30'000'000;

// Its drawings go to an incumbent, which it shares with the part's other drawers and provers.
class Drawer {
 public:
  virtual ~Drawer() = default;

  // The seconds before `stop` that the drawers before this one have to leave for its start().
  [[nodiscard]] virtual double reserve(const Stop& /*stop*/) { return 0; }
  // Finds a first drawing, if the time allows.
  virtual void start(const Stop& stop) = 0;
  // Looks for better ones, for about `work`. Returns the work done, which is 0 if it has nothing to do. `guide` may be
  // null. Different threads may call it at once.
  virtual std::int64_t improve(int /*thread*/, std::int64_t /*work*/, const Guide* /*guide*/, const Stop& /*stop*/) {
    return 0;
  }
  // No useful guide will come any more.
  virtual void work_alone() {}
  // Frees all but the drawing. If it gets more work, it starts over.
  virtual void release() {}

  // How many times the usual work it may go without a gain, before it counts as converged.
  [[nodiscard]] virtual int patience() const { return 1; }
  // kInfinite while there is no drawing.
  [[nodiscard]] virtual Cost upper_bound() const = 0;
  // Of the best drawing that is listed.
  [[nodiscard]] virtual std::int64_t crossings() const = 0;
};

}  // namespace uncross
