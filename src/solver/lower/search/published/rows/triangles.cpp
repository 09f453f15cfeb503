#include "solver/lower/search/published/rows/triangles.hpp"

#include <algorithm>
#include <optional>
#include <queue>

#include "base/size.hpp"

namespace uncross::published {
namespace {

constexpr float kMinTriangleViolation = 0.02F;
constexpr float kEdgePrice = 1e-3F;  // the price of an edge, so that short paths win ties

struct Triangle {
  EdgeId e;  // from u to v
  EdgeId f;  // at v
  EdgeId g;  // at u
};

// A path from an end of a to an end of b that avoids the corners, and crosses the sides less than `limit`.
std::optional<std::vector<DartId>> joining_path(const LpNode& node, Triangle sides, EdgeId a, EdgeId b, float limit) {
  const Graph& graph = node.model().graph();
  std::vector<float> distance(graph.vertices, limit);
  std::vector<DartId> arrival(graph.vertices, -1);
  std::priority_queue<std::pair<float, VertexId>> queue;
  for (const VertexId end : {graph.edges[a].u, graph.edges[a].v}) queue.emplace(distance[end] = 0, end);
  for (; !queue.empty(); queue.pop()) {
    const VertexId v = queue.top().second;
    if (graph.edges[b].has(v)) break;
    for (const DartId dart : node.model().darts_at(v)) {
      const VertexId next = graph.head(dart);
      if (graph.edges[sides.f].has(next) || graph.edges[sides.g].has(next)) continue;
      float further = distance[v] + kEdgePrice;
      for (const EdgeId side : {sides.e, sides.f, sides.g})
        further += node.value(Column::crossing(side, edge_of(dart)));
      if (further >= distance[next]) continue;
      distance[next] = further;
      arrival[next] = dart;
      queue.emplace(-further, next);
    }
  }
  if (queue.empty()) return std::nullopt;
  std::vector<DartId> path;
  for (VertexId v = queue.top().second; arrival[v] >= 0; v = graph.tail(arrival[v])) path.push_back(arrival[v]);
  std::reverse(path.begin(), path.end());
  return path;
}

std::optional<Row> violated_row(const LpNode& node, const LpNode::Variable& order, Triangle sides, bool extended) {
  const auto [e, f, g] = sides;
  const EdgeId a = order.column.f;
  const EdgeId b = order.column.g;
  Row row{.terms = {{order.column, -1},
                    {Column::crossing(f, a), -1},
                    {Column::crossing(g, b), -1},
                    {Column::crossing(f, b), 1},
                    {Column::crossing(g, a), 1},
                    {Column::crossing(a, b), 1}},
          .at_least = -2};
  auto violation = static_cast<float>(row.at_least);
  for (const auto [column, sign] : row.terms) violation -= static_cast<float>(sign) * node.value(column);
  if (violation <= kMinTriangleViolation) return std::nullopt;
  const auto path = joining_path(node, sides, a, b, extended ? violation - kMinTriangleViolation : kEdgePrice);
  if (!path) return std::nullopt;
  for (const DartId dart : *path) {
    for (const EdgeId side : {e, f, g}) row.terms.push_back({Column::crossing(side, edge_of(dart)), 1});
  }
  row.reason.word(Word::kTriangle).all(std::array{e, f, g, a, b}).list(*path);
  return row;
}

std::vector<Triangle> triangles_on(const Model& model, EdgeId e) {
  std::vector<Triangle> triangles;
  for (const DartId f : model.darts_at(model.graph().edges[e].v)) {
    for (const DartId g : model.darts_at(model.graph().edges[e].u)) {
      if (model.graph().head(f) == model.graph().head(g)) triangles.push_back({e, edge_of(f), edge_of(g)});
    }
  }
  return triangles;
}

}  // namespace

std::vector<Row> triangle_rows(const LpNode& node, bool extended) {
  std::vector<Row> rows;
  for (int c = node.crossing_columns(); c < size_of(node.columns); ++c) {
    if (node.columns[c].value <= kMinTriangleViolation) continue;
    for (const Triangle& sides : triangles_on(node.model(), node.columns[c].column.e)) {
      if (auto row = violated_row(node, node.columns[c], sides, extended)) rows.push_back(std::move(*row));
    }
  }
  return rows;
}

}  // namespace uncross::published
