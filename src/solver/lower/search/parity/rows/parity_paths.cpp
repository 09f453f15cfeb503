#include "solver/lower/search/parity/rows/parity_paths.hpp"

#include "base/size.hpp"

namespace uncross {

void ParityPaths::clear(int nodes, int lanes, float limit) {
  LaneDistances far{};
  for (auto& all : far.by_parity) all.fill(limit);
  distances_.assign(nodes, far);
  reached_after_.resize(nodes, -1);
  lanes_ = lanes;
  limit_ = limit;
}

void ParityPaths::set_source(int lane, int node, ParityCost start) {
  source_[lane] = node;
  start_[lane] = start;
  for (const int parity : {0, 1}) distances_[node].by_parity[parity][lane] = std::min(start[parity], limit_);
}

void ParityPaths::search() {
  usable_.resize(edges_.size());
  std::size_t count = 0;
  for (const ParityEdge& edge : edges_) {
    usable_[count] = edge;
    count += std::min(edge.cost[0], edge.cost[1]) < limit_ ? 1 : 0;
  }
  work_ += static_cast<std::int64_t>(count) * relax_until_stable(std::span(usable_).first(count), lanes_, distances_);
}

bool ParityPaths::trace(int lane, int node, int parity, const Lists& darts_at, std::vector<DartId>& darts) {
  const auto head = [&](DartId dart) { return is_backward(dart) ? edges_[edge_of(dart)].u : edges_[edge_of(dart)].v; };
  const int first = node;
  darts.clear();
  while (reached_after_[node] < 0 && (node != source_[lane] || distance(lane, node)[parity] < start_[lane][parity])) {
    reached_after_[node] = size_of(darts);
    float least = kNoVariables[1];
    DartId best = -1;
    int best_parity = 0;
    for (const DartId dart : darts_at[node]) {
      const ParityCost before = distance(lane, head(dart));
      const ParityCost cost = edges_[edge_of(dart)].cost;
      for (const int p : {0, 1}) {
        const float total = before[p] + cost[p ^ parity];
        if (total >= least) continue;
        least = total;
        best = dart;
        best_parity = p;
      }
    }
    darts.push_back(best);
    node = head(best);
    parity = best_parity;
  }
  const int cycle_start = reached_after_[node];
  reached_after_[first] = -1;
  for (const DartId dart : darts) reached_after_[head(dart)] = -1;
  if (cycle_start > 0) darts.erase(darts.begin(), darts.begin() + cycle_start);
  return cycle_start >= 0;
}

}  // namespace uncross
