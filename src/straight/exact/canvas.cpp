#include "straight/exact/canvas.hpp"

#include <optional>
#include <utility>

#include "graph/basics.hpp"

namespace uncross {
namespace {

std::vector<Box> boxes_of(const Graph& graph, const std::vector<GridPoint>& at) {
  std::vector<Box> boxes;
  boxes.reserve(graph.edges.size() + at.size());
  for (const Edge& edge : graph.edges) boxes.push_back(box_around(at[edge.u], at[edge.v]));
  for (const GridPoint point : at) boxes.push_back(box_around(point, point));
  return boxes;
}

}  // namespace

Canvas::Canvas(const Graph& graph, std::vector<GridPoint> at)
    : graph_(graph), darts_(darts_by_tail(graph)), at_(std::move(at)), tree_(boxes_of(graph, at_)) {}

void Canvas::move(VertexId v, GridPoint to) {
  at_[v] = to;
  tree_.move(graph_.edge_count() + v, box_around(to, to));
  for (const DartId dart : darts_[v]) tree_.move(edge_of(dart), box_around(to, at_[graph_.head(dart)]));
}

std::vector<Canvas::Clash> Canvas::clashes(const Stop& stop) const {
  std::vector<Clash> all;
  for (VertexId v = 0; v < graph_.vertices; ++v) {
    if (v % kBetweenClocks == kBetweenClocks - 1) stop.check();
    std::optional<Edge> found;
    near(
        box_around(at_[v], at_[v]),
        [&](EdgeId e) {
          const Edge& edge = graph_.edges[e];
          if (!found && !edge.has(v) && lies_on(at_[v], at_[edge.u], at_[edge.v])) found = edge;
        },
        [&](VertexId w) {
          found = w == v ? found : Edge{w, w};
        });
    if (found) all.push_back({v, *found});
  }
  return all;
}

}  // namespace uncross
