#include "straight/starts/fitting.hpp"

#include "picture/layout/sparse_system.hpp"

namespace uncross {
namespace {

void align(std::vector<Point>& at, const std::vector<std::optional<Point>>& goals, double scale) {
  std::vector<std::pair<Point, Point>> pairs;
  Point from;
  Point to;
  for (std::size_t v = 0; v < at.size(); ++v) {
    if (goals[v]) pairs.emplace_back(at[v], *goals[v]);
  }
  for (const auto& [own, goal] : pairs) {
    from = from + 1.0 / static_cast<double>(pairs.size()) * own;
    to = to + 1.0 / static_cast<double>(pairs.size()) * goal;
  }
  Point direct{1e-100, 0};
  Point mirrored;
  Point squares;  // of the distances from the two middles
  for (const auto& [own, goal] : pairs) {
    const Point a = own - from;
    const Point b = goal - to;
    direct = direct + Point{dot(a, b), cross(a, b)};
    mirrored = mirrored + Point{dot({a.x, -a.y}, b), cross({a.x, -a.y}, b)};
    squares = squares + Point{dot(a, a), dot(b, b)};
  }
  if (squares.x > 0 && squares.y > 0) scale = std::sqrt(squares.y / squares.x);
  const bool mirrors = norm(mirrored) > norm(direct);
  for (Point& point : at) {
    const Point a = point - from;
    point = to + scale * turned({a.x, mirrors ? -a.y : a.y}, unit(mirrors ? mirrored : direct));
  }
}

}  // namespace

std::vector<Point> fitted(const Graph& graph, std::vector<Point> at, const std::vector<std::optional<Point>>& goals,
                          double scale) {
  align(at, goals, scale);
  SparseSystem system(graph.vertices);
  std::vector<Point> right(graph.vertices);
  for (VertexId v = 0; v < graph.vertices; ++v) system.add(v, v, goals[v] ? 1 : 0);
  for (DartId dart = 0; dart < 2 * graph.edge_count(); ++dart) {
    const VertexId v = graph.tail(dart);
    const VertexId w = graph.head(dart);
    if (goals[v]) continue;
    system.add(v, v, 1);
    if (goals[w]) right[v] = right[v] + (*goals[w] - at[w]);
    if (!goals[w] && v < w) system.add(v, w, -1);
  }
  const std::vector<Point> moves = system.solve_isotropic(right).value_or(std::vector<Point>(graph.vertices));
  for (VertexId v = 0; v < graph.vertices; ++v) at[v] = goals[v].value_or(at[v] + moves[v]);
  return at;
}

}  // namespace uncross
