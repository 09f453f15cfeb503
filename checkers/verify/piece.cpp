#include "piece.hpp"

#include <map>
#include <unordered_map>

namespace verify {
namespace {

constexpr int kBranchVertex = -1;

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
  Graph piece = read_simple_graph(in);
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

}  // namespace verify
