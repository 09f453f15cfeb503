#include "routing.hpp"

#include <algorithm>
#include <queue>
#include <utility>

namespace verify {
namespace {

constexpr Integer kMostTerminals = 1 << 15;
constexpr Integer kLargestTraffic = Integer{1} << 37;  // D * k * k, which no load exceeds
constexpr Integer kLongestEdge = 1 << 30;
constexpr Integer kMostTreeWork = Integer{1} << 31;  // trees times edges

// Expected numbers of paths, times 2D.
class Loads {
 public:
  Loads(const Graph& graph, std::vector<Integer> terminals)
      : graph_(graph),
        terminals_(std::move(terminals)),
        darts_(graph.vertices),
        on_edge_(graph.edges.size(), 0),
        ending_(2 * graph.edges.size(), 0) {
    for (int dart = 0; dart < std::ssize(ending_); ++dart)
      darts_[graph.tail(dart)].emplace_back(dart, graph.head(dart));
  }

  void add_tree(int root, Integer share, const std::vector<Integer>& lengths) {
    std::vector<Integer> below = terminals_;
    const std::vector<std::pair<int, int>> tree = shortest_paths(root, lengths);
    for (auto at = tree.rbegin(); at != tree.rend(); ++at) {
      const auto [dart, v] = *at;
      const Integer amount = share * terminals_[root];
      on_edge_[dart / 2] += amount * below[v];
      ending_[dart ^ 1] += amount * terminals_[v];
      if (graph_.tail(dart) == root) ending_[dart] += amount * below[v];
      below[graph_.tail(dart)] += below[v];
    }
    require(below[root] == std::reduce(terminals_.begin(), terminals_.end()), "two terminals are not connected");
  }

  // Four times the crossings that the paths need near the vertices.
  [[nodiscard]] Wide at_vertices(Wide one, Wide k) const {
    Wide sum = -one * one * k * (k - 1) * (2 * k - 3);
    for (const Wide load : on_edge_) sum -= 2 * load * load;
    for (int v = 0; v < graph_.vertices; ++v) {
      const Wide c = terminals_[v];
      const Wide ends = one * c * (k - c);
      Wide passes = 0;
      Wide same_edge = 0;
      Wide squares = 0;
      for (const auto& [dart, head] : darts_[v]) {
        const Wide passing = on_edge_[dart / 2] - ending_[dart];
        passes += passing;
        same_edge += passing * ending_[dart];
        squares += Wide{ending_[dart]} * ending_[dart];
      }
      passes /= 2;
      const Wide touching = passes + ends + one * c * (c - 1) / 2;
      sum += 2 * touching * touching - 2 * (ends * passes - same_edge);
      if (c > 1) sum -= (c - 1) * (ends * ends - squares) / c;
    }
    return sum;
  }

  // The sum, over the pairs of crossable edges, of what the product of their loads has above `price` times their cost.
  [[nodiscard]] Wide excess(Wide price) const {
    std::vector<std::pair<Wide, Wide>> edges;  // load and weight, with the highest ratio first
    for (std::size_t e = 0; e < on_edge_.size(); ++e) {
      if (graph_.edges[e].weight != kInfinite) edges.emplace_back(on_edge_[e], graph_.edges[e].weight);
    }
    std::sort(edges.begin(), edges.end(),
              [](const auto& a, const auto& b) { return a.first * b.second > b.first * a.second; });
    std::vector<std::pair<Wide, Wide>> before{{0, 0}};
    for (const auto& [load, weight] : edges)
      before.emplace_back(before.back().first + load, before.back().second + weight);
    Wide sum = 0;
    for (auto e = edges.begin(); e != edges.end(); ++e) {
      const auto is_above = [&](const auto& f) { return e->first * f.first > price * e->second * f.second; };
      const auto [loads, weights] = before[std::partition_point(edges.begin(), e, is_above) - edges.begin()];
      sum += e->first * loads - price * e->second * weights;
    }
    return sum;
  }

 private:
  // The darts of the tree with their heads, parents first. Of two equally good darts, the lower one is taken.
  [[nodiscard]] std::vector<std::pair<int, int>> shortest_paths(int root, const std::vector<Integer>& lengths) const {
    using Label = std::pair<Integer, int>;  // a distance, with a dart or with a vertex
    std::vector<Label> best(graph_.vertices, {kInfinite, 0});
    std::priority_queue<Label, std::vector<Label>, std::greater<>> open;
    std::vector<std::pair<int, int>> tree;
    best[root].first = 0;
    for (open.emplace(0, root); !open.empty();) {
      const auto [distance, v] = open.top();
      open.pop();
      if (distance > best[v].first) continue;
      if (v != root) tree.emplace_back(best[v].second, v);
      for (const auto& [dart, head] : darts_[v]) {
        const Label offer{distance + lengths[dart / 2], dart};
        if (offer.first < best[head].first) open.emplace(offer.first, head);
        best[head] = std::min(best[head], offer);
      }
    }
    return tree;
  }

  const Graph& graph_;
  std::vector<Integer> terminals_;
  std::vector<std::vector<std::pair<int, int>>> darts_;  // at each vertex, with their heads
  std::vector<Integer> on_edge_;
  std::vector<Integer> ending_;  // on each dart, of the paths that end at its tail
};

}  // namespace

Integer check_routing(Tokens& in, const Graph& graph, const CompleteBound& complete) {
  const Integer whole = in.number(1, kLargestTraffic);
  const Wide price = in.number(1, kLargestNumber);
  std::vector<Integer> terminals(graph.vertices);
  for (Integer& count : terminals) count = in.number(0, kMostTerminals);
  const Integer k = std::reduce(terminals.begin(), terminals.end());
  require(k >= 5 && k <= kMostTerminals && whole <= kLargestTraffic / k / k, "too few terminals, or too many paths");

  Loads loads(graph, terminals);
  std::vector<Integer> shares(graph.vertices, 0);
  std::vector<Integer> lengths(graph.edges.size());
  Integer work = 0;
  for (Integer batches = in.number(1, kLargestNumber); batches > 0; --batches) {
    const Integer share = in.number(1, whole);
    for (Integer& length : lengths) length = in.number(1, kLongestEdge);
    for (Integer roots = in.number(1, graph.vertices); roots > 0; --roots) {
      const int root = in.index(graph.vertices);
      require(terminals[root] > 0, "the root of a tree has no terminal");
      require((shares[root] += share) <= whole, "the shares of a root add up to more than D");
      require((work += std::ssize(lengths)) <= kMostTreeWork, "there are too many trees");
      loads.add_tree(root, share, lengths);
    }
  }
  for (int v = 0; v < graph.vertices; ++v)
    require(terminals[v] == 0 || shares[v] == whole, "the shares of a root add up to less than D");

  const Wide one = 2 * whole;
  const Wide unpaid = 4 * one * one * complete(k) - loads.at_vertices(one, k) - 4 * loads.excess(price);
  const Wide bound = unpaid <= 0 ? 0 : (unpaid + 4 * price - 1) / (4 * price);
  require(bound <= kLargestNumber, "the bound is too large");
  return static_cast<Integer>(bound);
}

}  // namespace verify
