#include "solver/lower/routing/traffic.hpp"

#include <algorithm>
#include <numeric>

#include "base/size.hpp"

namespace uncross::routing {
namespace {

__extension__ using Huge = __int128;

// Four times the crossings that the paths may need where they meet.
Huge meetings(const Graph& graph, const std::vector<int>& terminals, const Traffic& traffic, Huge one) {
  struct Around {
    Huge passing = 0;  // each path counts twice
    Huge together = 0;
    Huge squares = 0;
  };
  std::vector<Around> around(graph.vertices);
  for (DartId dart = 0; dart < 2 * graph.edge_count(); ++dart) {
    const Huge ending = traffic.ending[dart];
    const Huge passing = traffic.on_edge[edge_of(dart)] - ending;
    Around& at = around[graph.tail(dart)];
    at = {at.passing + passing, at.together + passing * ending, at.squares + ending * ending};
  }
  const Huge k = std::reduce(terminals.begin(), terminals.end());
  Huge stretches = 0;
  Huge halved = 0;
  for (VertexId v = 0; v < graph.vertices; ++v) {
    const Huge here = terminals[v];
    const Huge ending = one * here * (k - here);
    const Huge touching = around[v].passing / 2 + ending + one * (here * (here - 1) / 2);
    stretches += 2 * touching * touching;
    halved += ending * around[v].passing - 2 * around[v].together;
    if (here > 1) halved += (ending * ending - around[v].squares) / here * (here - 1);
  }
  for (const Huge load : traffic.on_edge) stretches -= 2 * load * load;
  return stretches - halved - one * one * (k * (k - 1) + 2 * k * (k - 1) * (k - 2));
}

// The pairs of crossable edges, of which those with the most load for their cost are crossed first.
class Market {
 public:
  struct Offer {
    Huge supply = 0;
    Huge cost = 0;
  };

  Market(const Graph& graph, const Traffic& traffic) {
    for (EdgeId e = 0; e < graph.edge_count(); ++e) {
      if (graph.edges[e].crossable()) edges_.push_back({traffic.on_edge[e], graph.edges[e].weight});
    }
    std::ranges::sort(edges_, [](const Offer& a, const Offer& b) { return a.supply * b.cost > b.supply * a.cost; });
    for (const Offer& edge : edges_)
      sums_.push_back({sums_.back().supply + edge.supply, sums_.back().cost + edge.cost});
  }

  // All the pairs that supply more than `price` for each unit of their cost.
  [[nodiscard]] Offer above(Huge price) const {
    Offer all;
    for (int e = 0, end = size_of(edges_); e < end; ++e) {
      const auto [supply, cost] = edges_[e];
      while (end > e + 1 && supply * edges_[end - 1].supply <= price * cost * edges_[end - 1].cost) --end;
      all.supply += supply * (sums_[end].supply - sums_[e + 1].supply);
      all.cost += cost * (sums_[end].cost - sums_[e + 1].cost);
    }
    return all;
  }

 private:
  std::vector<Offer> edges_;
  std::vector<Offer> sums_{{}};
};

}  // namespace

Yield yield_of(const Graph& graph, const std::vector<int>& terminals, const Traffic& traffic, std::int64_t whole,
               Cost crossings) {
  constexpr std::int64_t kLargest = std::int64_t{1} << 62;
  const Huge one = 2 * whole;
  const Huge demand = 4 * one * one * crossings - meetings(graph, terminals, traffic, one);
  Yield yield{.demand = static_cast<double>(demand) / static_cast<double>(4 * one * one)};
  if (demand <= 0) return yield;
  const Market market(graph, traffic);
  for (std::int64_t high = kLargest; high - yield.price > 1 + (high >> 20);) {
    const std::int64_t middle = std::midpoint(yield.price, high);
    (4 * market.above(middle).supply >= demand ? yield.price : high) = middle;
  }
  const Huge price = yield.price;
  const auto [supply, cost] = market.above(price);
  const Huge bound = (demand - 4 * (supply - price * cost) + 4 * price - 1) / (4 * price);
  yield.bound = bound > 0 && bound <= kLargest ? static_cast<Cost>(bound) : 0;
  return yield;
}

}  // namespace uncross::routing
