#include "picture/layout/energy.hpp"

#include "base/size.hpp"

namespace uncross {
namespace {

constexpr double kBending = 1.6;
constexpr double kBendingAtCrossings = 1.5;
constexpr double kSquareCrossings = 0.5;
constexpr double kEdgeClearance = 0.45;
constexpr double kOwnClearance = 0.12;  // between edges that meet anyway
constexpr double kLoopLength = 2.4;

double room_for(Role role) { return role == Role::kVertex ? 0.5 : 0.3; }

}  // namespace

Energy::Energy(const Sketch& sketch)
    : Objective(sketch.at), sketch_(sketch), contacts_(sketch), segment_of_bend_(sketch.graph.vertices, -1) {
  const Lists around = darts_by_tail(sketch.graph);
  for (DartId dart = 0; dart < size_of(sketch.clockwise); ++dart) {
    const VertexId point = sketch.graph.tail(dart);
    if (sketch.role(point) == Role::kBend) segment_of_bend_[point] = sketch.segment_of[edge_of(dart)];
    list_angles_at(dart, around.length(point));
  }
}

void Energy::list_angles_at(DartId dart, int degree) {
  const Graph& graph = sketch_.graph;
  const Role role = sketch_.role(graph.tail(dart));
  const auto to = [&](DartId other) { return std::array{graph.tail(dart), graph.head(dart), graph.head(other)}; };
  if ((role == Role::kBend || role == Role::kCrossing) && !is_backward(dart)) {
    // Weighted by the number of pieces, so that an arc costs the same however finely it is divided.
    const EdgeId segment = sketch_.segment_of[edge_of(dart)];
    const double pieces = (sketch_.pieces_in(segment) + sketch_.pieces_in(sketch_.segment_of[edge_of(dart) - 1])) / 2.0;
    angles_.push_back({to(dart - 1), kPi,
                       pieces * (sketch_.is_taut[segment] ? sketch_.tautness : kBending) *
                           (role == Role::kCrossing ? kBendingAtCrossings : 1)});
  }
  if (role == Role::kBend || degree == 1) return;
  Angle angle = among(degree, to(sketch_.clockwise[dart]));
  if (role == Role::kCrossing) angle = {angle.points, angle.ideal, kSquareCrossings, 0.8 * angle.ideal};
  if (role == Role::kJunction && degree == 2) angle.weight = kBending;  // it is just a point on a wire
  angles_.push_back(angle);
}

void Energy::repel_piece(VertexId point, EdgeId piece) {
  const Graph& skeleton = sketch_.skeleton.graph;
  const Edge& ends = skeleton.edges[sketch_.segment_of[piece]];
  const EdgeId own = segment_of_bend_[point];
  const bool meets = own < 0 ? ends.has(point) : ends.has(skeleton.edges[own].u) || ends.has(skeleton.edges[own].v);
  const double apart = sketch_.role(point) == Role::kVertex ? kVertexClearance : kEdgeClearance;
  repel_from_piece(point, sketch_.graph.edges[piece], meets ? kOwnClearance : apart);
}

void Energy::add_terms() {
  const auto room = [&](VertexId a, VertexId b) { return room_for(sketch_.role(a)) + room_for(sketch_.role(b)); };
  for (EdgeId piece = 0; piece < sketch_.graph.edge_count(); ++piece) {
    const EdgeId segment = sketch_.segment_of[piece];
    const Edge& ends = sketch_.skeleton.graph.edges[segment];
    stretch(sketch_.graph.edges[piece], ends.u == ends.v ? kLoopLength : room(ends.u, ends.v),
            sketch_.pieces_in(segment));
  }
  for (const Angle& angle : angles_) bend(angle);
  contacts_.near_nodes(kNodeRange, [&](VertexId a, VertexId b) { repel_points(a, b, room(a, b)); });
  contacts_.near_pieces(kVertexClearance, [&](VertexId point, EdgeId piece) { repel_piece(point, piece); });
}

double Energy::first_touch(std::span<const Point> motion, double horizon) {
  return std::ranges::min(contacts_.first_touches(motion, horizon));
}

}  // namespace uncross
