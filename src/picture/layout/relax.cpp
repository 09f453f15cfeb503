#include "picture/layout/relax.hpp"

#include "base/size.hpp"
#include "picture/layout/energy.hpp"

namespace uncross {
namespace {

// Goes most of the way to the first touch, or less if that gains nothing. Returns the share of `motion` taken.
double descend(std::vector<Point>& at, Objective& energy, const std::vector<Point>& motion, double& value) {
  constexpr double kSafety = 0.8;
  constexpr int kHalvings = 4;
  constexpr int kFewPoints = 1000;
  // Over a long way all points pass each other, so a short one is tried first.
  double touch = kFar;
  for (int eighths = size_of(at) > kFewPoints ? 3 : 0; eighths >= 0 && touch == kFar; --eighths)
    touch = energy.first_touch(motion, std::pow(8, -eighths) / kSafety);
  double share = std::min(1.0, kSafety * touch);
  const std::vector<Point> from = at;
  for (int trial = 0; trial < kHalvings; ++trial, share /= 2) {
    for (VertexId point = 0; point < size_of(at); ++point) at[point] = from[point] + share * motion[point];
    if (const double after = energy.evaluate(nullptr); after < value) {
      value = after;
      return share;
    }
  }
  at = from;
  return 0;
}

}  // namespace

double relax(std::vector<Point>& at, Objective& energy, int most_steps, double tolerance, const Stop& stop) {
  // While steps fall short, drag slows the free points, so that narrow gaps can open (Levenberg and Marquardt).
  constexpr double kLeastDrag = 1e-3;
  constexpr double kImmovable = 1e40;
  constexpr int kPatience = 3;
  constexpr int kMostForExactSteps = 25'000;
  constexpr double kCalmEnergy = 20;  // per point; above this some gap is still very narrow
  const int points = size_of(at);
  Slopes slopes(points);
  double value = kFar;
  double drag = kLeastDrag;
  for (int step = 0, idle = 0; step < most_steps && idle < kPatience && !stop.reached(); ++step) {
    slopes.gradient.assign(points, Point());
    slopes.curvature.clear();
    for (VertexId point = 0; point < points; ++point)
      slopes.curvature.add(point, point, energy.is_fixed(point) ? kImmovable : drag);
    const double before = value = energy.evaluate(&slopes);
    for (Point& slope : slopes.gradient) slope = -slope;
    const auto motion = points > kMostForExactSteps ? slopes.curvature.solve_isotropic(slopes.gradient)
                                                    : slopes.curvature.solve(slopes.gradient);
    const double share = motion ? descend(at, energy, *motion, value) : 0;
    idle = before - value < tolerance * value && (share > 0.2 || value < kCalmEnergy * points) ? idle + 1 : 0;
    drag = std::max(kLeastDrag, drag * (share == 1 ? 0.15 : std::min(0.5 / (share * share + 1e-9), 1000.0)));
  }
  return value;
}

double relax(Sketch& sketch, int most_steps, double tolerance, const Stop& stop) {
  Energy energy(sketch);
  return relax(sketch.at, energy, most_steps, tolerance, stop);
}

}  // namespace uncross
