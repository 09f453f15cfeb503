// A weighted multigraph, as a proof states it.
#pragma once

#include <numeric>
#include <vector>

#include "tokens.hpp"

namespace verify {

constexpr Integer kLargestGraph = 20'000'000;  // vertices, and edges
// With this, the cost of all pairs of edges is below 2^61.
constexpr Integer kLargestTotalWeight = 2'000'000'000;

struct Edge {
  int u;
  int v;
  Integer weight;  // kInfinite: nothing may cross it

  [[nodiscard]] bool has(int vertex) const { return u == vertex || v == vertex; }
  [[nodiscard]] bool meets(const Edge& other) const { return has(other.u) || has(other.v); }
};

// Dart 2e runs along edge e from u to v, and dart 2e + 1 runs back.
struct Graph {
  int vertices = 0;
  std::vector<Edge> edges;

  [[nodiscard]] int tail(int dart) const { return dart % 2 == 0 ? edges[dart / 2].u : edges[dart / 2].v; }
  [[nodiscard]] int head(int dart) const { return tail(dart ^ 1); }
};

inline Graph read_graph(Tokens& in) {
  Graph graph{static_cast<int>(in.number(0, kLargestGraph)), {}};
  Integer total = 0;
  for (Integer left = in.number(0, kLargestGraph); left > 0; --left) {
    const Edge edge{in.index(graph.vertices), in.index(graph.vertices), in.number_or_inf(1, kLargestTotalWeight)};
    total += edge.weight == kInfinite ? 0 : edge.weight;
    require(total <= kLargestTotalWeight, "the weights are too large");
    graph.edges.push_back(edge);
  }
  return graph;
}

// The connected components of a graph whose edges are added one by one.
class Components {
 public:
  explicit Components(std::size_t vertices) : parent_(vertices) { std::iota(parent_.begin(), parent_.end(), 0); }
  int find(int v) {
    while (parent_[v] != v) v = parent_[v] = parent_[parent_[v]];
    return v;
  }
  void join(int u, int v) { parent_[find(u)] = find(v); }

 private:
  std::vector<int> parent_;
};

}  // namespace verify
