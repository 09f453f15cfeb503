#include "formats/named_graphs.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <charconv>
#include <vector>

#include "base/text.hpp"
#include "formats/input_graph.hpp"

namespace uncross {
namespace {

void require_size(std::int64_t vertices, std::int64_t edges) {
  if (std::max(vertices, edges) > kMaxInputSize)
    throw InputError(fmt::format("this graph has more than {} vertices or edges", kMaxInputSize));
}

// Empty unless `text` is whole numbers with commas between them.
std::vector<int> parse_sizes(std::string_view text) {
  std::vector<int> sizes;
  for (const char* at = text.data();; ++at) {
    unsigned size = 0;
    const auto [end, error] = std::from_chars(at, text.data() + text.size(), size);
    if (error == std::errc::invalid_argument) return {};
    require_size(error == std::errc() ? size : kMaxInputSize + 1U, 0);
    sizes.push_back(static_cast<int>(size));
    at = end;
    if (at == text.data() + text.size()) return sizes;
    if (*at != ',') return {};
  }
}

Graph multipartite(const std::vector<int>& parts) {
  Graph graph;
  for (const int part : parts) {
    require_size(graph.vertices + part, graph.edge_count() + std::int64_t{graph.vertices} * part);
    for (VertexId v = graph.vertices; v < graph.vertices + part; ++v) {
      for (VertexId u = 0; u < graph.vertices; ++u) graph.edges.push_back({u, v});
    }
    graph.vertices += part;
  }
  return graph;
}

Graph path(int vertices, bool closed) {
  if (closed && vertices < 3) throw InputError("a cycle needs at least 3 vertices");
  Graph graph{.vertices = vertices, .edges = {}};
  for (VertexId v = 1; v < vertices; ++v) graph.edges.push_back({v - 1, v});
  if (closed) graph.edges.push_back({vertices - 1, 0});
  return graph;
}

Graph generalized_petersen(int n, int k) {
  if (k < 1 || 2 * k >= n) throw InputError("GP(n,k) needs 1 <= k < n/2");
  require_size(0, 3 * std::int64_t{n});
  Graph graph = path(n, true);
  graph.vertices = 2 * n;
  for (VertexId v = 0; v < n; ++v) graph.edges.insert(graph.edges.end(), {{v, n + v}, {n + v, n + (v + k) % n}});
  return graph;
}

Graph product(const Graph& a, const Graph& b) {
  require_size(std::int64_t{a.vertices} * b.vertices,
               std::int64_t{a.vertices} * b.edge_count() + std::int64_t{b.vertices} * a.edge_count());
  Graph graph{.vertices = a.vertices * b.vertices, .edges = {}};
  for (VertexId v = 0; v < a.vertices; ++v) {
    for (const Edge& edge : b.edges) graph.edges.push_back({v * b.vertices + edge.u, v * b.vertices + edge.v});
  }
  for (const Edge& edge : a.edges) {
    for (VertexId v = 0; v < b.vertices; ++v) graph.edges.push_back({edge.u * b.vertices + v, edge.v * b.vertices + v});
  }
  return graph;
}

Graph hypercube(int dimension) {
  Graph graph = path(1, false);
  for (int i = 0; i < dimension; ++i) graph = product(graph, path(2, false));
  return graph;
}

std::optional<Graph> factor(std::string_view name) {
  if (name == "petersen") return generalized_petersen(5, 2);
  if (name.starts_with("gp")) {
    const bool bracketed = name.starts_with("gp(") && name.ends_with(')');
    const std::vector<int> sizes = parse_sizes(bracketed ? name.substr(3, name.size() - 4) : name.substr(2));
    return sizes.size() == 2 ? std::optional(generalized_petersen(sizes[0], sizes[1])) : std::nullopt;
  }
  if (name.empty() || std::string_view("kcpq").find(name[0]) == std::string_view::npos) return std::nullopt;
  const std::vector<int> sizes = parse_sizes(name.substr(1));
  if (name[0] == 'k' && sizes.size() > 1) return multipartite(sizes);
  if (sizes.size() != 1) return std::nullopt;
  if (name[0] == 'k') return multipartite(std::vector<int>(sizes[0], 1));
  return name[0] == 'q' ? hypercube(sizes[0]) : path(sizes[0], name[0] == 'c');
}

}  // namespace

std::optional<Graph> named_graph(std::string_view name) {
  const std::string text = lower_case(name);
  std::optional<Graph> result;
  for (std::size_t start = 0; start <= text.size();) {
    const std::size_t end = std::min(text.find('x', start), text.size());
    std::optional<Graph> next = factor(std::string_view(text).substr(start, end - start));
    if (!next) return std::nullopt;
    result = result ? product(*result, *next) : std::move(*next);
    start = end + 1;
  }
  return result;
}

}  // namespace uncross
