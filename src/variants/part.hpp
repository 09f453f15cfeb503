// One non-planar block of a minor or simultaneous problem. The blocks' crossing numbers add up.
#pragma once

#include <cstdint>
#include <functional>

#include "base/stop.hpp"
#include "uncross/solve.hpp"

namespace uncross {

// What a search for a lower bound may use.
struct Allowance {
  Stop stop;
  Options options;               // for plain problems; see plain_options()
  Cost enough = kInfinite;       // no higher bound is wanted
  std::function<void()> report;  // to be called often

  [[nodiscard]] Options plain_options() const {
    Options result = options;
    result.time_limit = std::max(stop.remaining(), 0.0);
    return result;
  }
};

class Part {
 public:
  virtual ~Part() = default;

  // As Annealer::run. Different threads may call it at once.
  virtual void anneal(int thread, std::int64_t work, const Stop& stop) = 0;
  // Raises the lower bound, as far as it can or may. It may find a better drawing on the way.
  virtual void prove(const Allowance& allowance) = 0;

  [[nodiscard]] virtual int edges() const = 0;
  [[nodiscard]] virtual Cost upper_bound() const = 0;
  [[nodiscard]] Cost lower_bound() const { return lower_bound_; }
  [[nodiscard]] std::int64_t nodes() const { return nodes_; }
  [[nodiscard]] bool is_solved() const { return lower_bound_ == upper_bound(); }

 protected:
  void raise_to(Cost bound) { lower_bound_ = std::max(lower_bound_, bound); }

  std::int64_t nodes_ = 0;

 private:
  Cost lower_bound_ = 0;
};

}  // namespace uncross
