#include "graph/kuratowski.hpp"

#include <algorithm>
#include <cstdint>
#include <stdexcept>

#include "base/flat_map.hpp"
#include "base/size.hpp"
#include "graph/basics.hpp"
#include "graph/obstruction.h"

namespace uncross {
namespace {

std::uint64_t key_of(VertexId u, VertexId v) {
  return static_cast<std::uint64_t>(std::min(u, v)) << 32 | static_cast<std::uint64_t>(std::max(u, v));
}

std::vector<EdgeId> obstruction_edges(const Graph& graph) {
  FlatMap edge_with_ends;
  std::vector<VertexId> ends;
  // A simple graph with 3n - 5 edges is not planar, so later edges are not needed.
  for (EdgeId e = 0; e < graph.edge_count() && size_of(ends) / 2 < 3 * graph.vertices - 5; ++e) {
    const Edge& edge = graph.edges[e];
    if (edge.u != edge.v && edge_with_ends.insert(key_of(edge.u, edge.v), e)) ends.insert(ends.end(), {edge.u, edge.v});
  }
  const int found = uncross_obstruction(graph.vertices, size_of(ends) / 2, ends.data());
  if (found < 0) throw std::runtime_error("the planarity suite failed");
  std::vector<EdgeId> edges(found);
  for (int i = 0; i < found; ++i) edges[i] = edge_with_ends.find(key_of(ends[2 * i], ends[2 * i + 1]));
  return edges;
}

}  // namespace

std::vector<KuratowskiPath> kuratowski_paths(const Graph& graph) {
  if (graph.vertices < 5) return {};
  const Subgraph sub = SubgraphMaker(graph).make(obstruction_edges(graph));
  const Lists darts = darts_by_tail(sub.graph);
  std::vector<KuratowskiPath> paths;
  for (const DartId start : darts.items()) {
    if (darts.length(sub.graph.tail(start)) == 2) continue;
    KuratowskiPath path{start};
    while (darts.length(sub.graph.head(path.back())) == 2) {
      const auto pair = darts[sub.graph.head(path.back())];
      path.push_back(pair[0] ^ pair[1] ^ twin(path.back()));
    }
    if (sub.graph.tail(start) > sub.graph.head(path.back())) continue;
    for (DartId& dart : path) dart = sub.in_parent(dart);
    paths.push_back(std::move(path));
  }
  return paths;
}

}  // namespace uncross
