#include "graph/subdivision.hpp"

#include <algorithm>
#include <utility>

#include "base/size.hpp"
#include "graph/kuratowski.hpp"

namespace uncross {

Subdivision as_subdivision(Subgraph subgraph) {
  Subdivision result{std::move(subgraph.graph), std::move(subgraph.vertex_in_parent)};
  for (const EdgeId e : subgraph.edge_in_parent) {
    result.paths.push(2 * e);
    result.paths.close();
  }
  return result;
}

Subdivision through(const Subdivision& outer, const Subdivision& inner) {
  Subdivision result{inner.graph};
  for (const VertexId v : inner.vertex_in_host) result.vertex_in_host.push_back(outer.vertex_in_host[v]);
  for (EdgeId e = 0; e < inner.graph.edge_count(); ++e) {
    for (const DartId dart : inner.paths[e]) {
      const auto path = outer.paths[edge_of(dart)];
      for (int i = 0; i < size_of(path); ++i)
        result.paths.push(is_backward(dart) ? twin(path[path.size() - 1 - i]) : path[i]);
    }
    result.paths.close();
  }
  return result;
}

Subdivision kuratowski_subdivision(const Graph& host) {
  Subdivision result;
  std::vector<VertexId>& corners = result.vertex_in_host;
  const auto number = [&](VertexId v) {
    const auto place = static_cast<VertexId>(std::ranges::find(corners, v) - corners.begin());
    if (place == size_of(corners)) corners.push_back(v);
    return place;
  };
  for (const KuratowskiPath& path : kuratowski_paths(host)) {
    result.graph.edges.push_back({number(host.tail(path.front())), number(host.head(path.back()))});
    for (const DartId dart : path) result.paths.push(dart);
    result.paths.close();
  }
  result.graph.vertices = size_of(corners);
  return result;
}

}  // namespace uncross
