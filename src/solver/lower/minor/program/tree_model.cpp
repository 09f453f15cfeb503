#include "solver/lower/minor/program/tree_model.hpp"

#include <algorithm>
#include <numeric>

#include "base/size.hpp"
#include "graph/basics.hpp"

namespace uncross::tree_program {

TreeModel::TreeModel(const Graph& graph, const std::vector<bool>& splittable, int segments)
    : graph(graph), segments(segments), offered(graph), origin(graph.vertices), tree_degree(graph.vertices, 0) {
  std::iota(origin.begin(), origin.end(), 0);
  const Lists darts = darts_by_tail(graph);
  for (VertexId v = 0; v < graph.vertices; ++v) {
    if (splittable[v] && darts.length(v) > 3) add_tree(v, darts[v]);
  }
  add_crossings();
}

double TreeModel::size_for(const Graph& graph, const std::vector<bool>& splittable, int segments) {
  const Lists darts = darts_by_tail(graph);
  double edges = graph.edge_count();
  for (VertexId v = 0; v < graph.vertices; ++v) {
    const double degree = darts.length(v);
    if (splittable[v]) edges += std::max((degree - 2) * (degree - 3) / 2, 0.0);
  }
  return edges * edges * segments * (segments + 1) / 4;
}

// Inner node i is the one where leaf i + 2 meets the tree of the earlier leaves. So that leaf lies at no earlier one.
void TreeModel::add_tree(VertexId v, std::span<const DartId> darts) {
  const auto add_node = [&](int degree) {
    origin.push_back(v);
    tree_degree.push_back(degree);
    return offered.vertices++;
  };
  tree_degree[v] = 3;
  std::vector<VertexId> inner{v};
  while (size_of(inner) < size_of(darts) - 2) {
    const VertexId node = add_node(3);
    for (const VertexId earlier : inner) offered.edges.push_back({earlier, node});
    inner.push_back(node);
  }
  for (int i = 0; i < size_of(darts); ++i) {
    const VertexId leaf = add_node(1);
    Edge& edge = offered.edges[edge_of(darts[i])];
    (is_backward(darts[i]) ? edge.v : edge.u) = leaf;
    for (int j = std::max(i - 2, 0); j < size_of(inner); ++j) offered.edges.push_back({inner[j], leaf});
  }
}

// In an optimal drawing no tree crosses itself, and no edges cross that share a node.
bool TreeModel::may_cross(const Edge& e, const Edge& f) const {
  const bool is_one_tree = origin[e.u] == origin[e.v] && origin[f.u] == origin[f.v] && origin[e.u] == origin[f.u];
  return !is_one_tree && !e.has(f.u) && !e.has(f.v);
}

// A leaf can slide up to its inner node, so the edge between them needs no crossing. The crossings of an edge can take
// its first segments, so one of segments i and j comes with i + j others.
void TreeModel::add_crossings() {
  std::vector<EdgeId> crossable;
  for (EdgeId e = 0; e < offered.edge_count(); ++e) {
    if (column_of(e) >= 0 && tree_degree[offered.edges[e].v] == 1) continue;
    for (const EdgeId f : crossable) {
      for (int i = 0; i < segments && may_cross(offered.edges[e], offered.edges[f]); ++i) {
        for (int j = 0; i + j < segments; ++j) crossings.push_back({f * segments + i, e * segments + j});
      }
    }
    crossable.push_back(e);
  }
}

ZeroOneProgram TreeModel::program() const {
  ZeroOneProgram result;
  result.costs.assign(tree_columns(), 0);
  result.costs.resize(tree_columns() + crossings.size(), 1);
  std::vector<Row> at_least(offered.vertices);
  std::vector<Row> at_most(offered.vertices);
  for (EdgeId e = graph.edge_count(); e < offered.edge_count(); ++e) {
    for (const VertexId v : {offered.edges[e].u, offered.edges[e].v}) {
      at_least[v].terms.emplace_back(column_of(e), 1);
      at_most[v].terms.emplace_back(column_of(e), -1);
      at_most[v].at_least = -(at_least[v].at_least = tree_degree[v]);
    }
  }
  // A segment is crossed at most once, and only if its edge is chosen.
  std::vector<Row> once(offered.edges.size() * segments);
  for (int c = 0; c < size_of(crossings); ++c) {
    for (const int segment : {crossings[c].first, crossings[c].second}) {
      const int chosen = column_of(segment / segments);
      if (once[segment].terms.empty()) once[segment] = chosen < 0 ? Row{{}, -1} : Row{{{chosen, 1}}, 0};
      once[segment].terms.emplace_back(tree_columns() + c, -1);
    }
  }
  for (const std::vector<Row>& rows : {at_least, at_most, once})
    std::ranges::copy_if(rows, std::back_inserter(result.rows), [](const Row& row) { return !row.terms.empty(); });
  return result;
}

Expansion TreeModel::expansion_of(std::span<const double> solution) const {
  Expansion result;
  std::vector<VertexId> node(offered.vertices);  // a leaf becomes its inner node
  for (VertexId v = 0; v < offered.vertices; ++v) {
    if (tree_degree[v] == 1) continue;
    node[v] = result.graph.vertices++;
    result.origin.push_back(origin[v]);
  }
  std::vector<EdgeId> kept;
  for (EdgeId e = 0; e < offered.edge_count(); ++e) {
    if (!is_chosen(e, solution)) continue;
    const Edge& edge = offered.edges[e];
    column_of(e) >= 0 && tree_degree[edge.v] == 1 ? static_cast<void>(node[edge.v] = node[edge.u]) : kept.push_back(e);
  }
  std::vector<int> on_segment(offered.edges.size() * segments, -1);
  for (int c = 0, made = 0; c < size_of(crossings); ++c) {
    if (solution[tree_columns() + c] > 0.5) on_segment[crossings[c].first] = on_segment[crossings[c].second] = made++;
  }
  for (const EdgeId e : kept) {
    result.graph.edges.push_back({node[offered.edges[e].u], node[offered.edges[e].v]});
    for (int segment = e * segments; segment < (e + 1) * segments; ++segment) {
      if (on_segment[segment] >= 0) result.along.push(on_segment[segment]);
    }
    result.along.close();
  }
  return result;
}

}  // namespace uncross::tree_program
