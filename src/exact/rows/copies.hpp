// The rows of lemmas: a copy of a graph has at least that graph's crossing number of crossings.
#pragma once

#include <cstdint>
#include <vector>

#include "exact/relaxation.hpp"

namespace uncross {

// An induced subgraph for which a bound is proven.
struct Copy {
  int lemma = 0;  // the number of its graph in the proof
  int crossings = 0;
  std::vector<VertexId> vertices;  // the images of that graph's vertices
};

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
