#include "solver/lower/minor/expansion_search.hpp"

#include <algorithm>
#include <numeric>
#include <utility>

#include "base/size.hpp"

namespace uncross {
namespace {

VertexId& tail_of(Graph& graph, DartId dart) {
  Edge& edge = graph.edges[edge_of(dart)];
  return is_backward(dart) ? edge.v : edge.u;
}

}  // namespace

void ExpansionSearch::prove(Slice& slice) {
  constexpr int kMostSearchedEdges = 200;  // each step of the recursion holds a copy of the graph
  const Partial start = choose_start(slice);
  while (graph_.edge_count() <= kMostSearchedEdges && search(start, slice.lower_bound() + 1, slice)) {
    theorems_ = std::exchange(cited_, {});
    raise_to(slice.lower_bound() + 1);
  }
}

ExpansionSearch::Partial ExpansionSearch::random_start(Rng& rng) const {
  Partial start{graph_, std::vector<VertexId>(graph_.vertices), std::vector<bool>(graph_.edges.size(), false)};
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

ExpansionSearch::Partial ExpansionSearch::choose_start(Slice& slice) {
  constexpr int kEdgesToTry = 2000;
  Rng rng(seed_);
  Partial best;
  Cost most = -1;
  for (int trials = std::max(kEdgesToTry / graph_.edge_count(), 1); trials > 0; --trials) {
    Partial start = random_start(rng);
    const Result result = solve_(placed_part(start), {}, slice, 1);
    const Cost bound = result.lower_bound;
    if (bound > most || (bound == most && result.theorems.empty())) theorems_ = result.theorems;
    if (bound > most) best = std::move(start);
    raise_to(most = std::max(most, bound));
    if (!slice.report()) break;
  }
  return best;
}

Graph ExpansionSearch::placed_part(const Partial& open) const {
  Graph part{.vertices = open.graph.vertices};
  for (EdgeId e = 0; e < open.graph.edge_count(); ++e) {
    if (e >= graph_.edge_count() || open.placed[e]) part.edges.push_back(open.graph.edges[e]);
  }
  return part;
}

// All ways to make `dart` start on the tree of its tail: at a new node on any edge of that tree or at one of its
// leaves.
std::vector<ExpansionSearch::Partial> ExpansionSearch::attach(const Partial& open, DartId dart) const {
  const VertexId v = graph_.tail(dart);
  std::vector<DartId> places;
  for (DartId other = 0; splittable_[v] && other < 2 * open.graph.edge_count(); ++other) {
    const bool counts = edge_of(other) < graph_.edge_count() ? open.placed[edge_of(other)] : !is_backward(other);
    if (counts && open.origin[open.graph.tail(other)] == v) places.push_back(other);
  }
  if (size_of(places) < 3) return {open};
  std::vector<Partial> ways(places.size(), open);
  for (int i = 0; i < size_of(places); ++i) {
    Graph& graph = ways[i].graph;
    const VertexId node = graph.vertices++;
    ways[i].origin.push_back(v);
    graph.edges.push_back({graph.tail(places[i]), node});
    tail_of(graph, places[i]) = tail_of(graph, dart) = node;
  }
  return ways;
}

bool ExpansionSearch::search(const Partial& open, Cost bound, Slice& slice) {
  if (!slice.report()) return false;
  ++tally_.nodes;
  const Result result = solve_(placed_part(open), bound, slice, 1);
  if (result.lower_bound >= bound) {
    add_theorems(cited_, result.theorems);
    return true;
  }
  if (result.upper_bound >= bound || !result.drawing) return false;
  const auto next = static_cast<EdgeId>(std::find(open.placed.begin(), open.placed.end(), false) - open.placed.begin());
  if (next == graph_.edge_count()) {
    best_.offer(Expansion{open.graph, open.origin, result.drawing->along});
    return false;
  }
  for (const Partial& half : attach(open, 2 * next)) {
    for (Partial& whole : attach(half, 2 * next + 1)) {
      whole.placed[next] = true;
      if (!search(whole, bound, slice)) return false;
    }
  }
  return true;
}

}  // namespace uncross
