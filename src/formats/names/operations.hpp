// Ways to make a graph of others. All take simple graphs, and throw InputError before they build one that is too large.
#pragma once

#include <cstdint>
#include <functional>

#include "uncross/graph.hpp"

namespace uncross {

void require_size(std::int64_t vertices, std::int64_t edges);
// Asks about each pair u < v, so it has a lower limit on the vertices.
[[nodiscard]] Graph graph_where(std::int64_t vertices, const std::function<bool(VertexId, VertexId)>& is_edge);

[[nodiscard]] Graph cartesian_product(const Graph& a, const Graph& b);
[[nodiscard]] Graph tensor_product(const Graph& a, const Graph& b);
[[nodiscard]] Graph strong_product(const Graph& a, const Graph& b);
[[nodiscard]] Graph lexicographic_product(const Graph& a, const Graph& b);
[[nodiscard]] Graph disjoint_union(const Graph& a, const Graph& b);
[[nodiscard]] Graph join_of(const Graph& a, const Graph& b);
[[nodiscard]] Graph complement_of(const Graph& graph);
[[nodiscard]] Graph line_graph(const Graph& graph);
[[nodiscard]] Graph mycielskian(const Graph& graph);
// Joins the vertices that are at most `distance` apart.
[[nodiscard]] Graph power_of(const Graph& graph, int distance);
// Without the edges of `part`, whose vertex v is the graph's vertex v.
[[nodiscard]] Graph without_edges(Graph graph, const Graph& part);

}  // namespace uncross
