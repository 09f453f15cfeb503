#include "graph.hpp"

#include <algorithm>
#include <set>
#include <utility>

namespace verify {

Graph read_graph(Tokens& in) {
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

Graph read_simple_graph(Tokens& in) {
  Graph graph = read_graph(in);
  require(graph.vertices >= 3 && !graph.edges.empty(), "a piece or lemma needs three vertices and an edge");
  require(graph.vertices <= 2 * std::ssize(graph.edges) + 1, "a piece or lemma has too many isolated vertices");
  std::vector<std::pair<int, int>> ends;
  for (const Edge& edge : graph.edges) {
    require(edge.u != edge.v, "a piece or lemma has a loop");
    ends.emplace_back(std::minmax(edge.u, edge.v));
  }
  std::sort(ends.begin(), ends.end());
  require(std::adjacent_find(ends.begin(), ends.end()) == ends.end(), "a piece or lemma has parallel edges");
  return graph;
}

bool is_weighted(const Graph& graph) {
  return std::any_of(graph.edges.begin(), graph.edges.end(), [](const Edge& edge) { return edge.weight != 1; });
}

EdgesByEnds edges_by_ends(const Graph& graph) {
  EdgesByEnds edges;
  for (int e = 0; e < std::ssize(graph.edges); ++e) edges[std::minmax(graph.edges[e].u, graph.edges[e].v)] = e;
  return edges;
}

std::vector<int> read_images(Tokens& in, const Graph& guest, const Graph& host) {
  std::vector<int> image;
  std::set<int> taken;
  for (int v = 0; v < guest.vertices; ++v) {
    require(taken.insert(image.emplace_back(in.index(host.vertices))).second, "two vertices have one image");
  }
  return image;
}

std::vector<int> read_embedding(Tokens& in, const Graph& guest, const Graph& host, EdgesByEnds& unused) {
  const std::vector<int> image = read_images(in, guest, host);
  std::vector<int> edges;
  for (const Edge& edge : guest.edges) {
    const auto found = unused.extract(std::minmax(image[edge.u], image[edge.v]));
    require(!found.empty(), "the image of an edge is not an edge of its own");
    edges.push_back(found.mapped());
  }
  return edges;
}

}  // namespace verify
