#include "picture/layout/objective.hpp"

namespace uncross {
namespace {

constexpr double kEvenAngles = 0.1;
constexpr double kNarrowAngles = 0.5;
constexpr double kNarrowAngle = 0.8;
constexpr double kNodeRepulsion = 1.0;
constexpr double kClearanceWeight = 0.3;

}  // namespace

double Objective::evaluate(Slopes* slopes) {
  total_ = 0;
  slopes_ = slopes;
  add_terms();
  return total_;
}

Objective::Term Objective::barrier(double gap, double range, double weight) {
  if (gap >= range) return {};
  const double excess = range / gap - 1;
  const double rate = range / (gap * gap);
  return {weight * excess * excess, -2 * weight * excess * rate, 2 * weight * rate * rate};
}

Objective::Angle Objective::among(int degree, const std::array<VertexId, 3>& points) {
  const double even = 2 * kPi / degree;
  return {points, even, kEvenAngles, std::min(kNarrowAngle, 0.8 * even)};
}

// A segment of length L costs L^1.5 / 1.5 + R^2.5 / L, which is least at its rest length R.
void Objective::stretch(const Edge& piece, double rest, double pieces) {
  const double push = rest * rest * std::sqrt(rest);
  const Point along = at_[piece.v] - at_[piece.u];
  const double own = norm(along);
  const double length = pieces * own;
  const double root = std::sqrt(length);
  const Term term{(length * root / 1.5 + push / length) / pieces, root - push / (length * length),
                  pieces * (0.5 / root + 2 * push / (length * length * length))};
  const Point direction = 1 / own * along;
  const std::array points{piece.u, piece.v};
  add(term, points, {-direction, direction});
  // Tension also resists a sideways move.
  add({0, 0, std::max(term.slope, 0.1) / own}, points, {-left_of(direction), left_of(direction)});
}

void Objective::bend(const Angle& angle) {
  const Point from = at_[angle.points[1]] - at_[angle.points[0]];
  const Point to = at_[angle.points[2]] - at_[angle.points[0]];
  const double size = kPi + std::atan2(cross(from, to), -dot(from, to));
  const double error = size - angle.ideal;
  const Term narrow = barrier(size, angle.least, kNarrowAngles);
  const Point first = 1 / dot(from, from) * left_of(from);
  const Point second = -1 / dot(to, to) * left_of(to);
  add({angle.weight * error * error + narrow.value, 2 * angle.weight * error + narrow.slope,
       2 * angle.weight + narrow.curvature},
      angle.points, {-first - second, first, second});
}

void Objective::repel_points(VertexId a, VertexId b, double room) {
  const Point apart = at_[b] - at_[a];
  const double gap = norm(apart);
  const double range = kNodeRange * room;
  if (gap >= range) return;
  const double weight = kNodeRepulsion * room / range;
  // Distant pairs would fill the matrix, and hardly change the step.
  const Term term{weight * (range / gap + gap / range - 2), weight * (1 / range - range / (gap * gap)),
                  gap < 1.5 * room ? 2 * weight * range / (gap * gap * gap) : 0};
  add<2>(term, {a, b}, {-1 / gap * apart, 1 / gap * apart});
}

void Objective::repel_from_piece(VertexId point, const Edge& piece, double range) {
  const auto [u, v, weight] = piece;
  const double share = foot(at_[point], at_[u], at_[v]);
  const Point away = at_[point] - between(at_[u], at_[v], share);
  if (dot(away, away) >= range * range) return;
  const double gap = norm(away);
  const Point direction = 1 / gap * away;
  add<3>(barrier(gap, range, kClearanceWeight), {point, u, v},
         {direction, (share - 1) * direction, -share * direction});
}

}  // namespace uncross
