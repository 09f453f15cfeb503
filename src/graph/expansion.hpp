// A graph in which some vertices of another have become trees.
#pragma once

#include <vector>

#include "uncross/graph.hpp"
#include "uncross/lists.hpp"

namespace uncross {

// For each edge its crossings in order, while they are being put together.
using CrossingLists = std::vector<std::vector<int>>;

// The first vertices and edges are those of the original, under their own numbers. The other edges form the trees.
struct Expansion {
  Graph graph;
  std::vector<VertexId> origin;  // for each vertex
  Lists along;                   // its crossings, as realize() takes them

  [[nodiscard]] int crossings() const { return static_cast<int>(along.items().size() / 2); }
};

}  // namespace uncross
