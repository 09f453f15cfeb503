// The rows of lemmas: a copy of a graph has at least that graph's crossing number of crossings.
#pragma once

#include <cstdint>
#include <vector>

#include "parity/relaxation.hpp"
#include "search/copy.hpp"

namespace uncross {

class CopySeparator {
 public:
  CopySeparator(const Model& model, std::vector<Copy> copies);

  // Adds the most violated rows, and returns the work done.
  std::int64_t separate(Relaxation& relaxation) const;

 private:
  std::vector<Copy> copies_;
  std::vector<std::vector<Literal>> literals_;  // for each copy, the crossings within it
};

}  // namespace uncross
