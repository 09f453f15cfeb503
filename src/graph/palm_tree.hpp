// The depth-first tree, numbering and arc order that the search for separation pairs works on.
#pragma once

#include <vector>

#include "base/stop.hpp"
#include "uncross/graph.hpp"
#include "uncross/lists.hpp"

namespace uncross {

// Vertices are renumbered as Hopcroft and Tarjan (1973) require: the root is 0, the subtree of v is
// v..v+size-1, and children that are visited earlier have higher numbers.
struct PalmTree {
  struct Node {
    VertexId original = -1;
    VertexId parent = -1;
    EdgeId tree_arc = -1;  // from the parent
    VertexId low1 = 0;     // the lowest two among the vertex and the ends of the fronds from its subtree
    VertexId low2 = 0;
    int size = 1;
  };
  struct Arc {
    VertexId from = -1;
    VertexId to = -1;
    bool starts_path = false;
  };

  std::vector<Node> nodes;
  std::vector<Arc> arcs;       // one per edge
  Lists out;                   // for each vertex, its arcs in the order of the search
  std::vector<EdgeId> fronds;  // the arcs outside the tree, in the order of the search
};

// Requires a simple 2-connected graph. May throw Stopped.
[[nodiscard]] PalmTree palm_tree(const Graph& graph, const Stop& stop);

}  // namespace uncross
