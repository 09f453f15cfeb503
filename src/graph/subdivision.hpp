// A graph whose edges are paths in another, its host.
#pragma once

#include <vector>

#include "graph/basics.hpp"

namespace uncross {

struct Subdivision {
  Graph graph;
  std::vector<VertexId> vertex_in_host;
  Lists paths;  // for each edge, darts of the host from its first end to its second
};

// The subgraph, with a path of one dart for each edge.
[[nodiscard]] Subdivision as_subdivision(Subgraph subgraph);

// `inner` lies in the graph of `outer`. Returns it in the host of `outer`.
[[nodiscard]] Subdivision through(const Subdivision& outer, const Subdivision& inner);

// K5 or K3,3. Requires that `host` is not planar.
[[nodiscard]] Subdivision kuratowski_subdivision(const Graph& host);

}  // namespace uncross
