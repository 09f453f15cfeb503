#include "solver/lower/search/published/encoding.hpp"

#include <algorithm>

#include "base/size.hpp"

namespace uncross::published {

double promise(float value, Cost cost) {
  if (value < kIntegral || value > 1 - kIntegral) return 0;
  return value * (1 - value) * static_cast<double>(cost);
}

Row row_of_paths(const Shadow& shadow) {
  Row row{.at_least = 1, .paths = size_of(shadow.paths)};
  std::copy(shadow.apart.begin(), shadow.apart.end(), row.plus.begin());
  return row;
}

}  // namespace uncross::published
