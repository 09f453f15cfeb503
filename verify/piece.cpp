#include "piece.hpp"

#include <algorithm>
#include <map>
#include <unordered_map>
#include <utility>

namespace verify {
namespace {

constexpr int kBranchVertex = -1;

void require_simple(const Graph& graph) {
  std::vector<std::pair<int, int>> ends;
  for (const Edge& edge : graph.edges) {
    require(edge.u != edge.v, "a piece has a loop");
    ends.emplace_back(std::minmax(edge.u, edge.v));
  }
  std::sort(ends.begin(), ends.end());
  require(std::adjacent_find(ends.begin(), ends.end()) == ends.end(), "a piece has parallel edges");
}

// Reads a bundle, and returns the net flow out of each vertex that it touches.
std::map<int, Integer> read_flow(Tokens& in, const Graph& parent, std::vector<bool>& used, bool uncrossable) {
  std::map<int, Integer> outflow;
  for (Integer left = in.number(1, kLargestGraph); left > 0; --left) {
    const int dart = in.index(2 * parent.edges.size());
    const Integer amount = in.number(1, kLargestTotalWeight);
    const Integer capacity = parent.edges[dart / 2].weight;
    require(!used[dart / 2], "two bundles share an edge");
    require(amount <= capacity, "a bundle sends more along an edge than its weight");
    require(!uncrossable || capacity == kInfinite, "an uncrossable bundle has a crossable edge");
    used[dart / 2] = true;
    outflow[parent.tail(dart)] += amount;
    outflow[parent.head(dart)] -= amount;
  }
  return outflow;
}

}  // namespace

Graph check_piece(Tokens& in, const Graph& parent, std::vector<bool>& used) {
  Graph piece = read_graph(in);
  require(piece.vertices >= 3 && !piece.edges.empty(), "a piece needs three vertices and an edge");
  require_simple(piece);
  std::vector<int> image;
  std::unordered_map<int, int> owner;  // of a vertex of the parent: the edge whose bundle passes it, or kBranchVertex
  for (int v = 0; v < piece.vertices; ++v) {
    image.push_back(in.index(parent.vertices));
    require(owner.emplace(image.back(), kBranchVertex).second, "two vertices of a piece are one in its parent");
  }
  for (int e = 0; e < static_cast<int>(piece.edges.size()); ++e) {
    const Edge edge{image[piece.edges[e].u], image[piece.edges[e].v], piece.edges[e].weight};
    std::map<int, Integer> outflow = read_flow(in, parent, used, edge.weight == kInfinite);
    const Integer value = edge.weight == kInfinite ? 1 : edge.weight;
    outflow[edge.u] -= value;
    outflow[edge.v] += value;
    for (const auto& [v, excess] : outflow) {
      require(excess == 0, "a bundle is not a flow of its edge's weight");
      require(edge.has(v) || owner.emplace(v, e).second, "two bundles share an inner vertex");
    }
  }
  return piece;
}

Integer euler_bound(const Graph& piece) {
  // Vertex v in either colour is 2v and 2v + 1. They get joined exactly if v's component has an odd cycle.
  Components colourings(2 * static_cast<std::size_t>(piece.vertices));
  bool bipartite = true;
  Integer lightest = kInfinite;
  for (const Edge& edge : piece.edges) {
    colourings.join(2 * edge.u, 2 * edge.v + 1);
    colourings.join(2 * edge.u + 1, 2 * edge.v);
    bipartite = bipartite && colourings.find(2 * edge.u) != colourings.find(2 * edge.u + 1);
    lightest = std::min(lightest, edge.weight);
  }
  const Integer n = piece.vertices;
  const Integer excess = static_cast<Integer>(piece.edges.size()) - (bipartite ? 2 * n - 4 : 3 * n - 6);
  if (excess <= 0) return 0;
  if (lightest == kInfinite) return kInfinite;
  require(excess <= kLargestNumber / lightest / lightest, "the bound is too large");
  return excess * lightest * lightest;
}

}  // namespace verify
