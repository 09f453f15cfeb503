#include "straight/exact/as_layout.hpp"

#include <map>

#include "straight/exact/canvas.hpp"

namespace uncross {
namespace {

// In steps of the grid, and at most `most`.
double room_at(const Canvas& canvas, VertexId v, double most) {
  const auto at = [&](VertexId w) { return as_point(canvas.at()[w]); };
  canvas.near(
      Box().add(at(v)).grown(most),
      [&](EdgeId e) {
        const Edge& edge = canvas.graph().edges[e];
        if (!edge.has(v)) most = std::min(most, distance_to_segment(at(v), at(edge.u), at(edge.v)));
      },
      [&](VertexId w) { most = w == v ? most : std::min(most, norm(at(w) - at(v))); });
  return most;
}

// Within the widest angle at the vertex, and within `reach` of it.
Curve loop_at(const Canvas& canvas, VertexId v, Point centre, double reach) {
  std::vector<double> angles;
  for (const DartId dart : canvas.darts_at(v)) {
    const Point way = as_point(canvas.at()[canvas.graph().head(dart)] - canvas.at()[v]);
    if (way != Point()) angles.push_back(std::atan2(way.y, way.x));
  }
  if (angles.empty()) angles.push_back(-kPi / 2);
  std::ranges::sort(angles);
  angles.push_back(angles[0] + 2 * kPi);
  std::size_t widest = 0;
  for (std::size_t i = 1; i + 1 < angles.size(); ++i)
    widest = angles[i + 1] - angles[i] > angles[widest + 1] - angles[widest] ? i : widest;
  const double middle = (angles[widest] + angles[widest + 1]) / 2;
  const double opening = std::min(0.6, 0.8 * (middle - angles[widest]));
  const double arm = reach / (0.75 * std::cos(opening));
  return {centre, centre + arm * heading(middle - opening), centre + arm * heading(middle + opening), centre};
}

}  // namespace

double typical_length(const Graph& graph, const std::vector<GridPoint>& at) {
  std::vector<double> lengths;
  for (const Edge& edge : graph.edges) {
    if (edge.u != edge.v) lengths.push_back(norm(as_point(at[edge.u] - at[edge.v])));
  }
  if (lengths.empty()) return 0;
  std::ranges::nth_element(lengths, lengths.begin() + std::ssize(lengths) / 2);
  return lengths[lengths.size() / 2];
}

Layout layout_at(const Graph& graph, const std::vector<GridPoint>& at, const Drawing& drawing) {
  constexpr double kTypical = 1.3;  // the length of an edge, as in curved layouts
  constexpr double kUsualRoom = 1.5;
  constexpr int kFewVertices = 100;
  constexpr double kMostGrowth = 4;
  const Canvas canvas(graph, at);
  Box box;
  for (const GridPoint point : at) box.add(as_point(point));
  double unit = typical_length(graph, at) / kTypical;
  if (unit == 0) unit = std::max({1.0, box.size().x, box.size().y}) / std::sqrt(at.size() + 1);
  std::vector<double> rooms(at.size());
  for (VertexId v = 0; v < graph.vertices; ++v) rooms[v] = room_at(canvas, v, unit);
  Layout layout{.room = rooms};
  if (!rooms.empty() && graph.vertices <= kFewVertices) {  // a small, crowded drawing gets a larger page
    std::ranges::nth_element(rooms, rooms.begin() + std::ssize(rooms) / 4);
    unit = std::clamp(kUsualRoom * rooms[rooms.size() / 4], unit / kMostGrowth, unit);
  }
  for (VertexId v = 0; v < graph.vertices; ++v) {
    layout.positions.push_back(1 / unit * (as_point(at[v]) - box.low));
    layout.room[v] = std::min(1.0, layout.room[v] / unit);
    layout.clearance = std::min(layout.clearance, layout.room[v]);
  }
  std::map<VertexId, int> loops;
  for (const auto& [u, v, weight] : graph.edges) {
    const Point from = layout.positions[u];
    const Point to = layout.positions[v];
    layout.curves.push_back(u == v ? loop_at(canvas, u, from, layout.room[u] * (0.7 - 0.3 / ++loops[u]) / 0.7)
                                   : Curve{from, between(from, to, 1.0 / 3), between(from, to, 2.0 / 3), to});
  }
  for (const auto [e, f] : drawing.crossings) {
    const Curve& one = layout.curves[e];
    const Curve& other = layout.curves[f];
    const Point way = other[3] - other[0];
    layout.crossings.push_back(between(one[0], one[3], cross(other[0] - one[0], way) / cross(one[3] - one[0], way)));
  }
  return layout;
}

}  // namespace uncross
