#include "solver/lower/search/model.hpp"

#include <algorithm>
#include <numeric>

#include "base/size.hpp"
#include "graph/basics.hpp"

namespace uncross {

Model::Model(const Graph& graph, bool scaled)
    : graph_(graph),
      edges_(graph.edge_count()),
      darts_(darts_by_tail(graph)),
      crossing_(graph.edges.size() * graph.edges.size(), kZero),
      pairs_(1),
      costs_(1, 0) {
  Weight divisor = 0;
  for (const Edge& edge : graph.edges) divisor = edge.crossable() ? std::gcd(divisor, edge.weight) : divisor;
  if (scaled) unit_ = std::max<Cost>(divisor * divisor, 1);
  for (EdgeId e = 0; e < edges_; ++e) {
    for (EdgeId f = e + 1; f < edges_; ++f) {
      const Cost cost = crossing_cost(graph.edges[e], graph.edges[f]);
      if (cost == kInfinite || graph.edges[e].has(graph.edges[f].u) || graph.edges[e].has(graph.edges[f].v)) continue;
      crossing_[e * edges_ + f] = crossing_[f * edges_ + e] = size_of(pairs_);
      pairs_.emplace_back(e, f);
      costs_.push_back(cost / unit_);
      impossible_cost_ += costs_.back();
    }
  }
}

DartId Model::dart_between(VertexId tail, VertexId head) const {
  return *std::find_if(darts_[tail].begin(), darts_[tail].end(),
                       [&](DartId dart) { return graph_.head(dart) == head; });
}

}  // namespace uncross
