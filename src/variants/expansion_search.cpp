#include "variants/expansion_search.hpp"

#include <algorithm>
#include <numeric>

#include "base/size.hpp"

namespace uncross {
namespace {

VertexId& tail_of(Graph& graph, DartId dart) {
  Edge& edge = graph.edges[edge_of(dart)];
  return is_backward(dart) ? edge.v : edge.u;
}

}  // namespace

ExpansionSearch::ExpansionSearch(const Graph& graph, const std::vector<bool>& splittable, BestExpansion& best,
                                 const Allowance& allowance)
    : graph_(graph), splittable_(splittable), best_(best), allowance_(allowance) {}

ExpansionSearch::Case ExpansionSearch::random_start(Rng& rng) const {
  Case start{graph_, std::vector<VertexId>(graph_.vertices), std::vector<bool>(graph_.edges.size(), false)};
  std::iota(start.origin.begin(), start.origin.end(), 0);
  std::vector<int> degree(graph_.vertices, 0);
  const auto is_full = [&](VertexId v) { return splittable_[v] && degree[v] == 3; };
  for (const EdgeId e : rng.permutation(graph_.edge_count())) {
    const auto [u, v, weight] = graph_.edges[e];
    if (is_full(u) || is_full(v)) continue;
    start.placed[e] = true;
    ++degree[u];
    ++degree[v];
  }
  return start;
}

Cost ExpansionSearch::choose_start() {
  constexpr int kEdgesToTry = 2000;
  Rng rng(allowance_.options.seed);
  Cost most = -1;
  for (int trials = std::max(kEdgesToTry / graph_.edge_count(), 1); trials > 0; --trials) {
    Case start = random_start(rng);
    const Cost bound = solve(placed_part(start), allowance_.plain_options()).lower_bound;
    if (bound > most) start_ = std::move(start);
    most = std::max(most, bound);
    if (allowance_.stop.reached() || most >= std::min(best_.cost(), allowance_.enough)) break;
  }
  return most;
}

Graph ExpansionSearch::placed_part(const Case& open) const {
  Graph part{.vertices = open.graph.vertices};
  for (EdgeId e = 0; e < open.graph.edge_count(); ++e) {
    if (e >= graph_.edge_count() || open.placed[e]) part.edges.push_back(open.graph.edges[e]);
  }
  return part;
}

// All ways to make `dart` start on the tree of its tail: at a new node on any edge of that tree or at one of its
// leaves.
std::vector<ExpansionSearch::Case> ExpansionSearch::attach(const Case& open, DartId dart) const {
  const VertexId v = graph_.tail(dart);
  std::vector<DartId> places;
  for (DartId other = 0; splittable_[v] && other < 2 * open.graph.edge_count(); ++other) {
    const bool counts = edge_of(other) < graph_.edge_count() ? open.placed[edge_of(other)] : !is_backward(other);
    if (counts && open.origin[open.graph.tail(other)] == v) places.push_back(other);
  }
  if (size_of(places) < 3) return {open};
  std::vector<Case> cases(places.size(), open);
  for (int i = 0; i < size_of(places); ++i) {
    Graph& graph = cases[i].graph;
    const VertexId node = graph.vertices++;
    cases[i].origin.push_back(v);
    graph.edges.push_back({graph.tail(places[i]), node});
    tail_of(graph, places[i]) = tail_of(graph, dart) = node;
  }
  return cases;
}

bool ExpansionSearch::proves(Cost bound) { return search(start_, bound); }

bool ExpansionSearch::search(const Case& open, Cost bound) {
  if (allowance_.stop.reached()) return false;
  ++nodes_;
  allowance_.report();
  Options options = allowance_.plain_options();
  options.at_least = bound;
  const Result result = solve(placed_part(open), options);
  if (result.lower_bound >= bound) return true;
  if (result.upper_bound >= bound || !result.drawing) return false;
  const auto next = static_cast<EdgeId>(std::find(open.placed.begin(), open.placed.end(), false) - open.placed.begin());
  if (next == graph_.edge_count()) {
    best_.offer(Expansion{open.graph, open.origin, result.drawing->along});
    return false;
  }
  for (const Case& half : attach(open, 2 * next)) {
    for (Case& whole : attach(half, 2 * next + 1)) {
      whole.placed[next] = true;
      if (!search(whole, bound)) return false;
    }
  }
  return true;
}

}  // namespace uncross
