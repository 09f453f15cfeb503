// What a lemma says about a part of the searched graph.
#pragma once

#include <vector>

#include "uncross/graph.hpp"

namespace uncross {

// An induced subgraph for which a bound is proven.
struct Copy {
  int lemma = 0;  // the number of its graph in the proof
  int crossings = 0;
  std::vector<VertexId> vertices;  // the images of that graph's vertices
};

}  // namespace uncross
