#include "variants/blockwise.hpp"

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

Drawing drawing_with(const Graph& graph, const std::vector<std::vector<int>>& along) {
  Lists lists;
  for (const std::vector<int>& list : along) {
    for (const int crossing : list) lists.push(crossing);
    lists.close();
  }
  return realize(graph, lists).value();
}

void draw_plainly(const Options& options, const Stop& stop, VariantResult& answer) {
  Result plain = solve(answer.drawn, {.time_limit = stop.has_deadline() ? std::max(stop.remaining(), 0.0) : 0,
                                      .threads = options.threads,
                                      .seed = options.seed,
                                      .method = Method::kHeuristic,
                                      .interrupt = options.interrupt});
  answer.result.drawing = std::move(plain.drawing);
  answer.result.notes.emplace_back(answer.result.drawing ? "there was time only for a plain drawing"
                                                         : "there was no time for a drawing");
}

}  // namespace uncross
