#include "picture/layout/energy.hpp"

#include "base/size.hpp"

namespace uncross {
namespace {

// Weights and ranges, chosen by eye. A segment of length 1 pulls with a force of about 1.
constexpr double kBending = 1.6;
constexpr double kBendingAtCrossings = 1.5;
constexpr double kTautBending = 300;
constexpr double kSquareCrossings = 0.5;
constexpr double kEvenAngles = 0.1;
constexpr double kNarrowAngles = 0.5;
constexpr double kNarrowAngle = 0.8;
constexpr double kNodeRange = 3.5;
constexpr double kNodeRepulsion = 1.0;
constexpr double kVertexClearance = 0.8;
constexpr double kEdgeClearance = 0.45;
constexpr double kOwnClearance = 0.12;  // between edges that meet anyway
constexpr double kClearanceWeight = 0.3;
constexpr double kLoopLength = 2.4;

double room_for(Role role) { return role == Role::kVertex ? 0.5 : 0.3; }

}  // namespace

Energy::Energy(const Sketch& sketch, Contacts& contacts)
    : sketch_(sketch), contacts_(contacts), segment_of_bend_(sketch.graph.vertices, -1) {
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
                       pieces * (sketch_.is_taut[segment] ? kTautBending : kBending) *
                           (role == Role::kCrossing ? kBendingAtCrossings : 1)});
  }
  if (role == Role::kBend || degree == 1) return;
  const double even = 2 * kPi / degree;
  Angle angle{to(sketch_.clockwise[dart]), even, kEvenAngles, std::min(kNarrowAngle, 0.8 * even)};
  if (role == Role::kCrossing) angle = {angle.points, even, kSquareCrossings, 0.8 * even};
  if (role == Role::kJunction && degree == 2) angle.weight = kBending;  // it is just a point on a wire
  angles_.push_back(angle);
}

Energy::Term Energy::barrier(double gap, double range, double weight) {
  if (gap >= range) return {};
  const double excess = range / gap - 1;
  const double rate = range / (gap * gap);
  return {weight * excess * excess, -2 * weight * excess * rate, 2 * weight * rate * rate};
}

template <std::size_t kSize>
void Energy::add(const Term& term, const std::array<VertexId, kSize>& points,
                 const std::array<Point, kSize>& gradients) {
  total_ += term.value;
  if (slopes_ == nullptr) return;
  for (std::size_t i = 0; i < kSize; ++i) {
    slopes_->gradient[points[i]] = slopes_->gradient[points[i]] + term.slope * gradients[i];
    for (std::size_t j = 0; j <= i && term.curvature > 0; ++j)
      slopes_->curvature.add(points[i], points[j], term.curvature, gradients[i], gradients[j]);
  }
}

// A segment of length L costs L^1.5 / 1.5 + R^2.5 / L, which is least at its rest length R.
void Energy::stretch(EdgeId piece) {
  const EdgeId segment = sketch_.segment_of[piece];
  const Edge& ends = sketch_.skeleton.graph.edges[segment];
  const double rest = ends.u == ends.v ? kLoopLength : room_for(sketch_.role(ends.u)) + room_for(sketch_.role(ends.v));
  const double push = rest * rest * std::sqrt(rest);
  const double pieces = sketch_.pieces_in(segment);
  const double own = norm(sketch_.along(2 * piece));
  const double length = pieces * own;
  const double root = std::sqrt(length);
  const Term term{(length * root / 1.5 + push / length) / pieces, root - push / (length * length),
                  pieces * (0.5 / root + 2 * push / (length * length * length))};
  const Point direction = 1 / own * sketch_.along(2 * piece);
  const std::array points{sketch_.graph.edges[piece].u, sketch_.graph.edges[piece].v};
  add(term, points, {-direction, direction});
  // Tension also resists a sideways move.
  add({0, 0, std::max(term.slope, 0.1) / own}, points, {-left_of(direction), left_of(direction)});
}

void Energy::bend(const Angle& angle) {
  const Point from = sketch_.at[angle.points[1]] - sketch_.at[angle.points[0]];
  const Point to = sketch_.at[angle.points[2]] - sketch_.at[angle.points[0]];
  const double size = kPi + std::atan2(cross(from, to), -dot(from, to));
  const double error = size - angle.ideal;
  const Term narrow = barrier(size, angle.least, kNarrowAngles);
  const Point first = 1 / dot(from, from) * left_of(from);
  const Point second = -1 / dot(to, to) * left_of(to);
  add({angle.weight * error * error + narrow.value, 2 * angle.weight * error + narrow.slope,
       2 * angle.weight + narrow.curvature},
      angle.points, {-first - second, first, second});
}

void Energy::repel_nodes(VertexId a, VertexId b) {
  const Point apart = sketch_.at[b] - sketch_.at[a];
  const double gap = norm(apart);
  const double room = room_for(sketch_.role(a)) + room_for(sketch_.role(b));
  const double range = kNodeRange * room;
  if (gap >= range) return;
  const double weight = kNodeRepulsion * room / range;
  // Distant pairs would fill the matrix, and hardly change the step.
  const Term term{weight * (range / gap + gap / range - 2), weight * (1 / range - range / (gap * gap)),
                  gap < 1.5 * room ? 2 * weight * range / (gap * gap * gap) : 0};
  add<2>(term, {a, b}, {-1 / gap * apart, 1 / gap * apart});
}

void Energy::repel_piece(VertexId point, EdgeId piece) {
  const Graph& skeleton = sketch_.skeleton.graph;
  const Edge& ends = skeleton.edges[sketch_.segment_of[piece]];
  const EdgeId own = segment_of_bend_[point];
  const bool meets = own < 0 ? ends.has(point) : ends.has(skeleton.edges[own].u) || ends.has(skeleton.edges[own].v);
  const double apart = sketch_.role(point) == Role::kVertex ? kVertexClearance : kEdgeClearance;
  const double range = meets ? kOwnClearance : apart;
  const auto [u, v, weight] = sketch_.graph.edges[piece];
  const double share = foot(sketch_.at[point], sketch_.at[u], sketch_.at[v]);
  const Point away = sketch_.at[point] - between(sketch_.at[u], sketch_.at[v], share);
  if (dot(away, away) >= range * range) return;
  const double gap = norm(away);
  const Point direction = 1 / gap * away;
  add<3>(barrier(gap, range, kClearanceWeight), {point, u, v},
         {direction, (share - 1) * direction, -share * direction});
}

double Energy::evaluate(Slopes* slopes) {
  total_ = 0;
  slopes_ = slopes;
  for (EdgeId piece = 0; piece < sketch_.graph.edge_count(); ++piece) stretch(piece);
  for (const Angle& angle : angles_) bend(angle);
  contacts_.near_nodes(kNodeRange, [&](VertexId a, VertexId b) { repel_nodes(a, b); });
  contacts_.near_pieces(kVertexClearance, [&](VertexId point, EdgeId piece) { repel_piece(point, piece); });
  return total_;
}

}  // namespace uncross
