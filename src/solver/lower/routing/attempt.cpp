#include "solver/lower/routing/attempt.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>
#include <utility>

#include "base/size.hpp"

namespace uncross::routing {

Attempt::Attempt(const Graph& graph, PathTree& tree, Rng& rng, std::vector<int> terminals, int rounds, Cost crossings,
                 Experience earlier)
    : graph_(graph),
      tree_(tree),
      rng_(rng),
      rounds_(rounds),
      crossings_(crossings),
      count_(std::reduce(terminals.begin(), terminals.end())),
      experience_(std::move(earlier)),
      routing_{.terminals = std::move(terminals)},
      traffic_(graph) {
  // The price is a whole number, so the loads are made large, also against heavy weights.
  const std::int64_t shares = rounds * (rounds + 1) / 2;
  scale_ = std::max<std::int64_t>((std::int64_t{1} << 31) / shares / count_ / count_, 1);
  routing_.whole = scale_ * shares;
  for (VertexId v = 0; v < graph.vertices; ++v) {
    if (routing_.terminals[v] > 0) roots_.push_back(v);
  }
  experience_.remoteness.assign(graph.vertices, 0);
}

std::int64_t Attempt::step() {
  constexpr int kFirstBatches = 32;
  constexpr int kFewestBatches = 4;
  const int batches = std::max(kFirstBatches / round_, kFewestBatches);
  if (next_root_ == 0) rng_.shuffle(roots_);
  const bool opens = next_root_ % (size_of(roots_) / batches + 1) == 0;
  if (opens) open_batch();
  const VertexId root = roots_[next_root_];
  Routing::Batch& batch = routing_.batches.back();
  batch.roots.push_back(root);
  tree_.grow(root);
  tree_.carry(routing_.terminals, batch.share, traffic_);
  const auto weight = static_cast<double>(batch.share * routing_.terminals[root]);
  routed_ += weight;
  const double unit = length_unit_ * weight / static_cast<double>(routing_.whole);
  for (VertexId v = 0; v < graph_.vertices; ++v) experience_.remoteness[v] += unit * tree_.distance(v);
  if (++next_root_ == size_of(roots_)) {
    next_root_ = 0;
    ++round_;
  }
  if (is_over()) {
    appraise(crossings_);
    experience_.loads = expected_loads();
  }
  return tree_.work() + (opens ? graph_.edge_count() : 0) + (is_over() ? 10 * graph_.edge_count() : 0);
}

void Attempt::open_batch() {
  constexpr double kTypicalLength = 60;
  const std::vector<double> loads = expected_loads();
  const std::vector<double> costs = marginal_costs(loads);
  length_unit_ = std::inner_product(loads.begin(), loads.end(), costs.begin(), 0.0) /
                 std::reduce(loads.begin(), loads.end()) / kTypicalLength;
  Routing::Batch& batch = routing_.batches.emplace_back(Routing::Batch{.share = scale_ * round_});
  batch.lengths.reserve(costs.size());
  for (const double cost : costs)
    batch.lengths.push_back(static_cast<std::uint16_t>(std::min<double>(1 + cost / length_unit_, kLongestLength)));
  tree_.set_lengths(batch.lengths);
}

// If the trees to come were like those so far. The earlier attempt weighs a little more than the last round.
std::vector<double> Attempt::expected_loads() const {
  const bool is_first = experience_.loads.empty();
  const double earlier = (is_first ? 0.02 : 1.5 * rounds_) * static_cast<double>(scale_ * count_);
  std::vector<double> loads(graph_.edges.size());
  for (EdgeId e = 0; e < graph_.edge_count(); ++e) {
    const double guess = is_first ? 1.0 * count_ * count_ / graph_.edge_count() : experience_.loads[e];
    loads[e] = (earlier * guess + static_cast<double>(traffic_.on_edge[e]) * count_ / 2) / (earlier + routed_);
  }
  return loads;
}

// How much of the demand one more path on each edge would use up: by making the edge's crossings supply more, which
// matters only for the busiest edges, and by meeting other paths.
std::vector<double> Attempt::marginal_costs(const std::vector<double>& loads) const {
  std::vector<double> costs(loads.size(), 0);
  std::vector<double> touching(graph_.vertices, 0);
  double total = 0;
  const int power = std::min(3 + rounds_ / 2, 9);  // few rounds cannot follow a steep function
  for (EdgeId e = 0; e < graph_.edge_count(); ++e) {
    const Edge& edge = graph_.edges[e];
    touching[edge.u] += loads[e] / 2;
    touching[edge.v] += loads[e] / 2;
    if (!edge.crossable()) continue;
    const double ratio = loads[e] / static_cast<double>(edge.weight);
    costs[e] = 1 / static_cast<double>(edge.weight);
    for (int i = 0; i < power; ++i) costs[e] *= ratio;
    total += costs[e] * loads[e];
  }
  const double demand = std::max(experience_.demand, 0.3 * static_cast<double>(crossings_));
  const double factor = total > 0 ? 2 * demand / total : 0;
  for (EdgeId e = 0; e < graph_.edge_count(); ++e) {
    const Edge& edge = graph_.edges[e];
    costs[e] = factor * costs[e] + std::max((touching[edge.u] + touching[edge.v]) / 2 - loads[e], loads[e] / 8);
  }
  return costs;
}

void Attempt::appraise(Cost crossings) {
  const Yield yield = yield_of(graph_, routing_.terminals, traffic_, routing_.whole, crossings);
  bound_ = yield.bound;
  routing_.price = yield.price;
  experience_.demand = yield.demand;
}

}  // namespace uncross::routing
