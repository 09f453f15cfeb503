// The rows of lemmas: a copy of a graph has at least that graph's crossing number of crossings.
#pragma once

#include <cstdint>
#include <vector>

#include "solver/lower/search/copy.hpp"
#include "solver/lower/search/parity/relaxation.hpp"

namespace uncross {

class CopySeparator {
 public:
  // No paths of a copy overlap.
  CopySeparator(const Model& model, std::vector<Copy> copies);

  // Adds the most violated rows, and returns the work done.
  std::int64_t separate(Relaxation& relaxation) const;

 private:
  std::vector<Copy> copies_;
  std::vector<std::vector<Literal>> literals_;  // for each copy, the crossings within it
};

}  // namespace uncross
