#include "solver/variants/blocks.hpp"

#include <algorithm>
#include <numeric>

#include "graph/blocks.hpp"
#include "graph/planarity.hpp"
#include "graph/planarization.hpp"

namespace uncross {

std::vector<Subgraph> non_planar_blocks(const Graph& graph) {
  constexpr int kFewestEdges = 9;
  const Lists blocks = blocks_of(graph);
  SubgraphMaker maker(graph);
  std::vector<Subgraph> result;
  for (int i = 0; i < blocks.size(); ++i) {
    if (blocks.length(i) < kFewestEdges) continue;
    if (Subgraph block = maker.make(blocks[i]); !is_planar(block.graph)) result.push_back(std::move(block));
  }
  return result;
}

VariantResult unsplit(const Graph& graph) {
  VariantResult answer{.drawn = graph, .origin = std::vector<VertexId>(graph.vertices)};
  std::iota(answer.origin.begin(), answer.origin.end(), 0);
  return answer;
}

Drawing glued_drawing(const Graph& graph, const CrossingLists& along) {
  Lists lists;
  for (const std::vector<int>& list : along) {
    for (const int crossing : list) lists.push(crossing);
    lists.close();
  }
  return realize(graph, lists).value();
}

}  // namespace uncross
