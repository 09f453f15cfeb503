#include "counting.hpp"

#include <algorithm>
#include <map>

namespace verify {
namespace {

bool is_bipartite(const Graph& graph) {
  // Vertex v in either colour is 2v and 2v + 1. They get joined exactly if v's component has an odd cycle.
  Components colourings(2 * static_cast<std::size_t>(graph.vertices));
  for (const Edge& edge : graph.edges) {
    colourings.join(2 * edge.u, 2 * edge.v + 1);
    colourings.join(2 * edge.u + 1, 2 * edge.v);
    if (colourings.find(2 * edge.u) == colourings.find(2 * edge.u + 1)) return false;
  }
  return true;
}

Integer halves(Integer r) { return (r / 2) * ((r - 1) / 2); }

}  // namespace

bool is_complete(const Graph& graph) {
  const auto is_loop = [](const Edge& edge) { return edge.u == edge.v; };
  return 2 * std::ssize(graph.edges) == Integer{graph.vertices} * (graph.vertices - 1) &&
         edges_by_ends(graph).size() == graph.edges.size() && std::ranges::none_of(graph.edges, is_loop);
}

Integer cost_of_crossings(const Graph& graph, Integer crossings) {
  const Integer lightest = std::ranges::min(graph.edges, {}, &Edge::weight).weight;
  if (crossings <= 0) return 0;
  if (lightest == kInfinite) return kInfinite;
  require(crossings <= kLargestNumber / lightest / lightest, "the bound is too large");
  return crossings * lightest * lightest;
}

Integer euler_bound(const Graph& graph) {
  const Integer n = graph.vertices;
  return cost_of_crossings(graph, std::ssize(graph.edges) - (is_bipartite(graph) ? 2 * n - 4 : 3 * n - 6));
}

Integer hill_number(Integer vertices) { return halves(vertices) * halves(vertices - 2) / 4; }

Integer harary_hill_bound(const Graph& graph) {
  require(is_complete(graph), "the graph is not complete");
  return cost_of_crossings(graph, hill_number(graph.vertices));
}

Integer zarankiewicz_bound(const Graph& graph) {
  std::vector<bool> is_neighbour(graph.vertices, false);  // of vertex 0
  for (const Edge& edge : graph.edges) {
    if (edge.has(0)) is_neighbour[edge.u + edge.v] = true;
  }
  const Integer a = std::count(is_neighbour.begin(), is_neighbour.end(), true);
  const Integer b = graph.vertices - a;
  const auto joins_sides = [&](const Edge& edge) { return is_neighbour[edge.u] != is_neighbour[edge.v]; };
  require(std::ssize(graph.edges) == a * b && std::ranges::all_of(graph.edges, joins_sides),
          "the graph is not complete bipartite");
  return cost_of_crossings(graph, halves(a) * halves(b));
}

Integer counted_up(const Graph& smaller, Integer bound, Integer vertices) {
  require(is_complete(smaller) && !is_weighted(smaller) && smaller.vertices >= 5 && smaller.vertices <= vertices,
          "the count does not start from a smaller complete graph");
  for (Integer n = smaller.vertices + 1; n <= vertices; ++n) bound += (4 * bound + n - 5) / (n - 4);
  return bound;
}

int fixed_parity(const Graph& graph) {
  require(graph.edges.size() <= kMostSearchedEdges && !is_weighted(graph),
          "the parity rule needs a small, unweighted graph");
  int parity = 0;
  for (const Edge& e : graph.edges) {
    // Moving e across a vertex changes its crossings with each independent edge there.
    std::map<int, int> independent_edges_at;
    for (const Edge& f : graph.edges) {
      if (e.meets(f)) continue;
      ++independent_edges_at[f.u];
      ++independent_edges_at[f.v];
      // With the vertices in order on a circle, and straight edges:
      const auto [a, b] = std::minmax(e.u, e.v);
      const auto [c, d] = std::minmax(f.u, f.v);
      parity ^= a < c && c < b && b < d ? 1 : 0;
    }
    for (const auto& [v, count] : independent_edges_at)
      require(count % 2 == 0, "the parity of this graph's drawings is not fixed");
  }
  return parity;
}

}  // namespace verify
