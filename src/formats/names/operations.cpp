#include "formats/names/operations.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <utility>
#include <vector>

#include "base/flat_map.hpp"
#include "formats/input_graph.hpp"

namespace uncross {
namespace {

constexpr int kMostPairedVertices = 7000;  // the complement of a sparse graph is then past the limit anyway

void add_checked(Graph& graph, VertexId u, VertexId v) {
  require_size(0, graph.edge_count() + 1);
  graph.edges.push_back({u, v});
}

std::vector<std::vector<EdgeId>> edges_at_vertices(const Graph& graph) {
  std::vector<std::vector<EdgeId>> at(graph.vertices);
  for (EdgeId e = 0; e < graph.edge_count(); ++e) {
    for (const VertexId end : {graph.edges[e].u, graph.edges[e].v}) at[end].push_back(e);
  }
  return at;
}

Graph overlaid(Graph graph, const Graph& other) {
  require_size(0, graph.edge_count() + other.edge_count());
  graph.edges.insert(graph.edges.end(), other.edges.begin(), other.edges.end());
  return graph;
}

}  // namespace

void require_size(std::int64_t vertices, std::int64_t edges) {
  if (std::max(vertices, edges) > kMaxInputSize)
    throw InputError(fmt::format("this graph has more than {} vertices or edges", kMaxInputSize));
}

Graph graph_where(std::int64_t vertices, const std::function<bool(VertexId, VertexId)>& is_edge) {
  if (vertices > kMostPairedVertices)
    throw InputError(fmt::format("a graph of this kind may have at most {} vertices", kMostPairedVertices));
  Graph graph{.vertices = static_cast<int>(vertices), .edges = {}};
  for (VertexId v = 0; v < graph.vertices; ++v) {
    for (VertexId u = 0; u < v; ++u) {
      if (is_edge(u, v)) add_checked(graph, u, v);
    }
  }
  return graph;
}

Graph cartesian_product(const Graph& a, const Graph& b) {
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

Graph tensor_product(const Graph& a, const Graph& b) {
  require_size(std::int64_t{a.vertices} * b.vertices, 2 * std::int64_t{a.edge_count()} * b.edge_count());
  Graph graph{.vertices = a.vertices * b.vertices, .edges = {}};
  for (const Edge& e : a.edges) {
    for (const Edge& f : b.edges) {
      graph.edges.push_back({e.u * b.vertices + f.u, e.v * b.vertices + f.v});
      graph.edges.push_back({e.u * b.vertices + f.v, e.v * b.vertices + f.u});
    }
  }
  return graph;
}

Graph strong_product(const Graph& a, const Graph& b) { return overlaid(cartesian_product(a, b), tensor_product(a, b)); }

Graph lexicographic_product(const Graph& a, const Graph& b) {
  Graph graph = cartesian_product({.vertices = a.vertices, .edges = {}}, b);
  require_size(0, graph.edge_count() + std::int64_t{a.edge_count()} * b.vertices * b.vertices);
  for (const Edge& edge : a.edges) {
    for (VertexId u = 0; u < b.vertices; ++u) {
      for (VertexId v = 0; v < b.vertices; ++v)
        graph.edges.push_back({edge.u * b.vertices + u, edge.v * b.vertices + v});
    }
  }
  return graph;
}

Graph disjoint_union(const Graph& a, const Graph& b) {
  require_size(a.vertices + b.vertices, a.edge_count() + b.edge_count());
  Graph graph{.vertices = a.vertices + b.vertices, .edges = a.edges};
  for (const Edge& edge : b.edges) graph.edges.push_back({a.vertices + edge.u, a.vertices + edge.v});
  return graph;
}

Graph join_of(const Graph& a, const Graph& b) {
  require_size(0, a.edge_count() + b.edge_count() + std::int64_t{a.vertices} * b.vertices);
  Graph graph = disjoint_union(a, b);
  for (VertexId v = a.vertices; v < graph.vertices; ++v) {
    for (VertexId u = 0; u < a.vertices; ++u) graph.edges.push_back({u, v});
  }
  return graph;
}

Graph complement_of(const Graph& graph) {
  const std::int64_t n = graph.vertices;
  require_size(0, n * (n - 1) / 2 - graph.edge_count());
  std::vector<bool> is_edge(n * n, false);
  for (const Edge& edge : graph.edges) is_edge[edge.u * n + edge.v] = is_edge[edge.v * n + edge.u] = true;
  return graph_where(n, [&](VertexId u, VertexId v) { return !is_edge[v * n + u]; });
}

Graph line_graph(const Graph& graph) {
  std::vector<int> degree(graph.vertices, 0);
  std::int64_t pairs = 0;
  for (const Edge& edge : graph.edges) pairs += degree[edge.u]++ + degree[edge.v]++;
  require_size(0, pairs);
  Graph line{.vertices = graph.edge_count(), .edges = {}};
  for (const std::vector<EdgeId>& edges : edges_at_vertices(graph)) {
    for (std::size_t i = 0; i < edges.size(); ++i) {
      for (std::size_t j = 0; j < i; ++j) line.edges.push_back({edges[j], edges[i]});
    }
  }
  return line;
}

Graph mycielskian(const Graph& graph) {
  const int n = graph.vertices;
  require_size(2 * n + 1, 3 * graph.edge_count() + n);
  Graph result{.vertices = 2 * n + 1, .edges = graph.edges};
  for (const Edge& edge : graph.edges)
    result.edges.insert(result.edges.end(), {{edge.u, n + edge.v}, {edge.v, n + edge.u}});
  for (VertexId v = 0; v < n; ++v) result.edges.push_back({n + v, 2 * n});
  return result;
}

Graph power_of(const Graph& graph, int distance) {
  const std::vector<std::vector<EdgeId>> at = edges_at_vertices(graph);
  Graph power{.vertices = graph.vertices, .edges = {}};
  std::vector<VertexId> reached_from(graph.vertices, -1);
  std::vector<std::pair<VertexId, int>> queue;
  for (VertexId start = 0; start < graph.vertices; ++start) {
    queue.assign(1, {start, 0});
    reached_from[start] = start;
    for (std::size_t i = 0; i < queue.size() && queue[i].second < distance; ++i) {
      const auto [v, depth] = queue[i];
      for (const EdgeId e : at[v]) {
        const VertexId w = graph.edges[e].u + graph.edges[e].v - v;
        if (std::exchange(reached_from[w], start) == start) continue;
        queue.emplace_back(w, depth + 1);
        if (start < w) add_checked(power, start, w);
      }
    }
  }
  return power;
}

Graph without_edges(Graph graph, const Graph& part) {
  const auto key = [](const Edge& edge) {
    return static_cast<std::uint64_t>(std::min(edge.u, edge.v)) << 32 | std::max(edge.u, edge.v);
  };
  FlatMap gone;
  for (const Edge& edge : part.edges) gone.insert(key(edge), 0);
  std::erase_if(graph.edges, [&](const Edge& edge) { return gone.find(key(edge)) >= 0; });
  return graph;
}

}  // namespace uncross
