#include "variant.hpp"

#include <algorithm>

namespace verify {
namespace {

std::vector<bool> read_marks(Tokens& in, const Graph& input) {
  require(in.accept("marked"), "expected the marked vertices");
  std::vector<bool> marked;
  while (std::ssize(marked) < input.vertices) marked.push_back(in.number(0, 1) == 1);
  return marked;
}

Graph read_expansion(Tokens& in, const Graph& input, const std::vector<bool>& marked) {
  require(in.accept("expansion"), "expected the expansion");
  Graph drawn = read_graph(in);
  const int added = drawn.vertices - input.vertices;
  require(!is_weighted(drawn) && added >= 0 && drawn.edges.size() == input.edges.size() + added,
          "the expansion has weights, or not one new edge for each new vertex");
  std::vector<int> origin(input.vertices);
  std::iota(origin.begin(), origin.end(), 0);
  while (std::ssize(origin) < drawn.vertices) {
    origin.push_back(in.index(input.vertices));
    require(marked[origin.back()], "a vertex is split that is not marked");
  }
  // A forest with this many edges has as many trees as the input has vertices.
  Components trees(drawn.vertices);
  for (std::size_t e = 0; e < drawn.edges.size(); ++e) {
    const auto [u, v, weight] = drawn.edges[e];
    if (e < input.edges.size()) {
      require(origin[u] == input.edges[e].u && origin[v] == input.edges[e].v, "an edge has moved to another vertex");
    } else {
      require(origin[u] == origin[v] && trees.find(u) != trees.find(v), "the parts of a vertex do not form a tree");
      trees.join(u, v);
    }
  }
  return drawn;
}

// For each vertex, the number of edges that have it as this end.
std::vector<int> degrees(const Graph& graph, int Edge::*end) {
  std::vector<int> count(graph.vertices, 0);
  for (const Edge& edge : graph.edges) ++count[edge.*end];
  return count;
}

bool is_subcubic_at(const Graph& graph, const std::vector<bool>& marked) {
  const std::vector<int> out = degrees(graph, &Edge::u);
  const std::vector<int> in = degrees(graph, &Edge::v);
  for (int v = 0; v < graph.vertices; ++v) {
    if (marked[v] && in[v] + out[v] > 3) return false;
  }
  return true;
}

Graph split_by_direction(const Graph& input) {
  const std::vector<int> out = degrees(input, &Edge::u);
  const std::vector<int> in = degrees(input, &Edge::v);
  Graph split = input;
  std::vector<int> head(input.vertices);
  for (int v = 0; v < input.vertices; ++v) {
    head[v] = std::min(in[v], out[v]) < 2 ? v : split.vertices++;
    if (head[v] != v) split.edges.push_back({head[v], v, kInfinite});
  }
  for (std::size_t e = 0; e < input.edges.size(); ++e) split.edges[e].v = head[input.edges[e].v];
  return split;
}

}  // namespace

Variant read_variant(Tokens& in) {
  for (const char* const name :
       {"minor", "hypergraph-tree", "hypergraph-point", "bimodal", "simultaneous", "straight-line"}) {
    if (in.accept(name)) return {.name = name};
  }
  throw Rejection("unknown variant");
}

Graph derive_graph(Tokens& in, const Graph& input, Variant& variant) {
  if (variant.name == "straight-line") return input;
  if (variant.name == "bimodal") return split_by_direction(input);
  require(variant.name == "hypergraph-point" || !is_weighted(input), "this variant has no weights");
  if (variant.name == "simultaneous") {
    require(in.accept("members"), "expected the members");
    while (variant.members.size() < input.edges.size()) variant.members.push_back(in.number(1, kLargestNumber - 1));
    variant.has_lower_bound = false;
    return input;
  }
  const std::vector<bool> marked = read_marks(in, input);
  for (int v = 0; v < input.vertices; ++v) {
    if (marked[v]) variant.marked.push_back(v);
  }
  std::vector<bool> unmarked = marked;
  unmarked.flip();
  if (variant.name == "minor" && !is_subcubic_at(input, unmarked)) variant.name = "restricted-minor";
  if (variant.name == "hypergraph-point") return input;
  Graph drawn = read_expansion(in, input, marked);
  variant.has_lower_bound = drawn.vertices == input.vertices && is_subcubic_at(input, marked);
  return drawn;
}

}  // namespace verify
