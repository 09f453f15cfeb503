#include "straight/starts/chains.hpp"

#include <algorithm>

#include "base/size.hpp"
#include "graph/basics.hpp"

namespace uncross {
namespace {

// For each vertex, the darts that stay when leaves are pruned for as long as there are any.
Lists darts_without_trees(const Graph& graph) {
  const Lists darts = darts_by_tail(graph);
  std::vector<int> degree(graph.vertices);
  std::vector<VertexId> leaves;
  for (VertexId v = 0; v < graph.vertices; ++v) {
    degree[v] = darts.length(v);
    if (degree[v] == 1) leaves.push_back(v);
  }
  for (std::size_t next = 0; next < leaves.size(); ++next) {
    for (const DartId dart : darts[leaves[next]]) {
      if (--degree[graph.head(dart)] == 1) leaves.push_back(graph.head(dart));
    }
  }
  return Lists::grouped(graph.vertices, 2 * graph.edge_count(), [&](DartId dart) {
    return std::min(degree[graph.tail(dart)], degree[graph.head(dart)]) > 1 ? graph.tail(dart) : -1;
  });
}

void share_out(const std::vector<DartId>& chain, Drawing& drawing, std::vector<std::vector<int>>& along) {
  std::vector<std::pair<int, DartId>> passed;  // each crossing, and where it is now
  for (const DartId dart : chain) {
    std::vector<int>& own = along[edge_of(dart)];
    if (is_backward(dart)) std::ranges::reverse(own);
    for (const int c : own) passed.emplace_back(c, dart);
    own.clear();
  }
  for (std::size_t i = 0; i < passed.size(); ++i) {
    const auto [c, from] = passed[i];
    const DartId to = chain[(2 * i + 1) * chain.size() / (2 * passed.size())];
    Crossing& crossing = drawing.crossings[c];
    (crossing.first == edge_of(from) ? crossing.first : crossing.second) = edge_of(to);
    if (is_backward(from) != is_backward(to)) std::swap(crossing.first, crossing.second);
    along[edge_of(to)].push_back(c);
  }
  for (const DartId dart : chain) {
    if (is_backward(dart)) std::ranges::reverse(along[edge_of(dart)]);
  }
}

}  // namespace

Drawing with_even_chains(const Graph& graph, Drawing drawing) {
  const Lists darts = darts_without_trees(graph);
  std::vector<std::vector<DartId>> chains;
  std::vector<int> chain_of(graph.edges.size(), -1);
  for (const DartId first : darts.items()) {
    if (chain_of[edge_of(first)] >= 0 || darts.length(graph.tail(first)) == 2) continue;
    std::vector<DartId>& chain = chains.emplace_back(1, first);
    while (darts.length(graph.head(chain.back())) == 2) {
      const auto both = darts[graph.head(chain.back())];
      chain.push_back(both[0] ^ both[1] ^ twin(chain.back()));
    }
    for (const DartId dart : chain) chain_of[edge_of(dart)] = size_of(chains) - 1;
  }
  // A tree can follow its root past a crossing only if it has none itself.
  const auto is_odd = [&](Crossing c) {
    return std::min(chain_of[c.first], chain_of[c.second]) < 0 || chain_of[c.first] == chain_of[c.second];
  };
  if (std::ranges::any_of(drawing.crossings, is_odd)) return drawing;
  std::vector<std::vector<int>> along;
  along.reserve(graph.edges.size());
  for (EdgeId e = 0; e < graph.edge_count(); ++e) along.emplace_back(drawing.along[e].begin(), drawing.along[e].end());
  for (const std::vector<DartId>& chain : chains) share_out(chain, drawing, along);
  drawing.along = {};
  for (const std::vector<int>& crossings : along) {
    for (const int c : crossings) drawing.along.push(c);
    drawing.along.close();
  }
  return drawing;
}

}  // namespace uncross
