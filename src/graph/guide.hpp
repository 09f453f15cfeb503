// What a prover can tell a drawer about good drawings.
#pragma once

#include <vector>

namespace uncross {

struct Guide {
  virtual ~Guide() = default;
  // For each edge, how often it is likely to be crossed.
  virtual void measure_load(std::vector<float>& load) const = 0;
};

}  // namespace uncross
