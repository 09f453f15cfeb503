// A weighted multigraph, as a proof states it.
#pragma once

#include <map>
#include <numeric>
#include <vector>

#include "tokens.hpp"

namespace verify {

constexpr Integer kLargestGraph = 20'000'000;  // vertices, and edges
// With this, the cost of all pairs of edges is below 2^61.
constexpr Integer kLargestTotalWeight = 2'000'000'000;

constexpr std::size_t kMostSearchedEdges = 1023;

struct Edge {
  int u;
  int v;
  Integer weight;  // kInfinite: nothing may cross it

  [[nodiscard]] bool has(int vertex) const { return u == vertex || v == vertex; }
  [[nodiscard]] bool meets(const Edge& other) const { return has(other.u) || has(other.v); }
  bool operator==(const Edge&) const = default;
};

// Dart 2e runs along edge e from u to v, and dart 2e + 1 runs back.
struct Graph {
  int vertices = 0;
  std::vector<Edge> edges;

  [[nodiscard]] int tail(int dart) const { return dart % 2 == 0 ? edges[dart / 2].u : edges[dart / 2].v; }
  [[nodiscard]] int head(int dart) const { return tail(dart ^ 1); }
  bool operator==(const Graph&) const = default;
};

Graph read_graph(Tokens& in);
// With no loop or parallel edge, at least three vertices and an edge.
Graph read_simple_graph(Tokens& in);
bool is_weighted(const Graph& graph);

// The edges of a simple graph, by their ends in increasing order.
using EdgesByEnds = std::map<std::pair<int, int>, int>;
EdgesByEnds edges_by_ends(const Graph& graph);

// Reads a different vertex of `host` for each vertex of `guest`.
std::vector<int> read_images(Tokens& in, const Graph& guest, const Graph& host);
// The same, but returns the image of each edge. It takes them out of `unused`, and rejects the map if one is not there.
std::vector<int> read_embedding(Tokens& in, const Graph& guest, const Graph& host, EdgesByEnds& unused);
inline std::vector<int> read_embedding(Tokens& in, const Graph& guest, const Graph& host) {
  EdgesByEnds all = edges_by_ends(host);
  return read_embedding(in, guest, host, all);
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
