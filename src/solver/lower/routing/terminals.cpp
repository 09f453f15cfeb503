#include "solver/lower/routing/terminals.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>
#include <queue>
#include <utility>

#include "base/size.hpp"
#include "graph/basics.hpp"

namespace uncross::routing {

Terminals::Terminals(const Graph& graph, Rng& rng) {
  const Lists darts = darts_by_tail(graph);
  for (VertexId v = 0; v < graph.vertices; ++v) claims_.push_back(darts.length(v) - 1.5 + 0.01 * rng.unit());
}

// By highest averages, as seats are given to parties.
std::vector<int> Terminals::placed(int count) const {
  std::vector<int> placed(claims_.size(), 0);
  std::priority_queue<std::pair<double, VertexId>> next;
  for (VertexId v = 0; v < size_of(claims_); ++v) next.emplace(claims_[v], v);
  for (; count > 0; --count) {
    const VertexId v = next.top().second;
    next.pop();
    next.emplace(claims_[v] / (1 + 2 * ++placed[v]), v);
  }
  return placed;
}

void Terminals::learn(const std::vector<int>& placed, const std::vector<double>& remoteness) {
  constexpr double kEagerness = 0.35;
  const double mean = std::inner_product(placed.begin(), placed.end(), remoteness.begin(), 0.0) /
                      std::reduce(placed.begin(), placed.end());
  for (VertexId v = 0; v < size_of(claims_); ++v)
    claims_[v] *= std::pow(std::clamp(mean / remoteness[v], 0.5, 2.0), kEagerness);
}

}  // namespace uncross::routing
