#include "graph/blocks.hpp"

#include <algorithm>
#include <vector>

#include "graph/basics.hpp"

namespace uncross {

Lists blocks_of(const Graph& graph) {
  struct Visit {
    int depth = -1;
    int low = 0;
    int position = 0;
    DartId entry = -1;
  };
  const Lists darts = darts_by_tail(graph);
  std::vector<Visit> visits(graph.vertices);
  std::vector<EdgeId> pending;
  std::vector<int> block(graph.edges.size(), -1);
  int blocks = 0;

  const auto retreat = [&](const Visit& child) {
    const VertexId parent = graph.tail(child.entry);
    visits[parent].low = std::min(visits[parent].low, child.low);
    if (child.low >= visits[parent].depth) {
      for (; block[edge_of(child.entry)] < 0; pending.pop_back()) block[pending.back()] = blocks;
      ++blocks;
    }
    return parent;
  };

  for (VertexId root = 0; root < graph.vertices; ++root) {
    if (visits[root].depth >= 0) continue;
    visits[root].depth = 0;
    for (VertexId v = root; v != root || visits[v].position < darts.length(v);) {
      Visit& here = visits[v];
      if (here.position == darts.length(v)) {
        v = retreat(here);
        continue;
      }
      const DartId dart = darts[v][here.position++];
      Visit& there = visits[graph.head(dart)];
      if (twin(dart) == here.entry || there.depth >= here.depth) continue;
      pending.push_back(edge_of(dart));
      if (there.depth >= 0) {
        here.low = std::min(here.low, there.depth);
      } else {
        there = {.depth = here.depth + 1, .low = here.depth + 1, .position = 0, .entry = dart};
        v = graph.head(dart);
      }
    }
  }
  return Lists::grouped(blocks, graph.edge_count(), [&](EdgeId e) { return block[e]; });
}

}  // namespace uncross
