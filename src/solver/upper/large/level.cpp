#include "solver/upper/large/level.hpp"

#include "base/size.hpp"
#include "graph/basics.hpp"

namespace uncross {

// Numbers the clusters breadth first.
Level contract(const Graph& finer, const Lists& darts, std::span<const VertexId> mate) {
  Level level{.cluster = std::vector<VertexId>(finer.vertices, -1)};
  const auto cluster_of = [&](VertexId v) {
    if (level.cluster[v] < 0) {
      level.cluster[v] = level.cluster[mate[v]] = level.graph.vertices++;
      level.members.push(v);
      if (mate[v] != v) level.members.push(mate[v]);
      level.members.close();
    }
    return level.cluster[v];
  };
  std::vector<EdgeId> bundle_of(2 * finer.edges.size(), -1);
  std::vector<EdgeId> edge_to(finer.vertices, -1);
  for (VertexId from = cluster_of(0); from < level.graph.vertices; ++from) {
    const EdgeId first = level.graph.edge_count();
    for (int i = 0; i < level.members.length(from); ++i) {
      for (const DartId dart : darts[level.members[from][i]]) {
        const VertexId to = cluster_of(finer.head(dart));
        if (to <= from) continue;
        if (edge_to[to] < first) {
          edge_to[to] = level.graph.edge_count();
          level.graph.edges.push_back({from, to, 0});
        }
        Weight& weight = level.graph.edges[bundle_of[dart] = edge_to[to]].weight;
        weight = saturating_sum(weight, finer.edges[edge_of(dart)].weight);
      }
    }
  }
  level.bundles = Lists::grouped(level.graph.edge_count(), size_of(bundle_of), [&](DartId d) { return bundle_of[d]; });
  return level;
}

}  // namespace uncross
