#include "same_graph.hpp"

#include <algorithm>
#include <set>
#include <utility>

#include "graph_file.hpp"

namespace verify {
namespace {

std::vector<NamedEdge> sorted(std::vector<NamedEdge> edges, bool directed) {
  for (auto& [u, v, weight] : edges) {
    if (!directed && v < u) std::swap(u, v);
  }
  std::sort(edges.begin(), edges.end());
  return edges;
}

template <class Name>
std::vector<NamedEdge> named_edges(const Graph& graph, Name name) {
  std::vector<NamedEdge> edges;
  for (const auto& [u, v, weight] : graph.edges) {
    edges.emplace_back(name(u), name(v), weight == kInfinite ? "inf" : std::to_string(weight));
  }
  return edges;
}

}  // namespace

bool require_same_graph(const Statement& statement, std::istream& file) {
  if (statement.variant.name == "simultaneous" || statement.variant.name.starts_with("hypergraph"))
    throw std::invalid_argument("--graph cannot describe the input of the variant " + statement.variant.name);
  const Graph& graph = statement.graph;
  const std::vector<std::string>& names = statement.names;
  NamedGraph given = read_graph_file(file);
  bool has_ignored_weights = false;
  const std::size_t ignored = is_weighted(graph) ? 0 : given.edges.size();
  for (std::size_t e = 0; e < ignored; ++e)
    has_ignored_weights = std::exchange(std::get<2>(given.edges[e]), "1") != "1" || has_ignored_weights;
  const bool directed = statement.variant.name == "bimodal";
  given.edges = sorted(std::move(given.edges), directed);
  const auto matches = [&](auto name) {
    std::set<std::string> unmatched = given.lone_vertices;
    for (int v = 0; v < graph.vertices && !unmatched.empty(); ++v) unmatched.erase(name(v));
    return unmatched.empty() && given.edges == sorted(named_edges(graph, name), directed);
  };
  // Two vertices of one name would let a graph pass for one in which they are merged.
  const bool has_names = !names.empty() && std::set(names.begin(), names.end()).size() == names.size();
  const bool same_edges =
      (has_names && matches([&](int v) { return names[v]; })) || matches([](int v) { return std::to_string(v); });
  require(same_edges && given.vertices.value_or(graph.vertices) == graph.vertices, "the proof is about another graph");
  return has_ignored_weights;
}

}  // namespace verify
