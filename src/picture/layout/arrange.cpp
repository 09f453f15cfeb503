#include "picture/layout/arrange.hpp"

#include <numeric>

#include "base/size.hpp"

namespace uncross {
namespace {

Point size_when_turned(const std::vector<Point>& points, Point by) {
  Box box;
  for (const Point point : points) box.add(turned(point, by));
  return box.size();
}

// The mean distance from a node's mirror image in the y axis to a node of its kind.
double asymmetry(const std::vector<Point>& at, const std::vector<Role>& roles, Point by) {
  const int nodes = size_of(roles);
  double sum = 0;
  for (VertexId a = 0; a < nodes; ++a) {
    const Point image = turned(at[a], by);
    const Point mirrored = turned({-image.x, image.y}, {by.x, -by.y});
    double nearest = kFar;
    for (VertexId b = 0; b < nodes; ++b) {
      if (roles[a] == roles[b]) nearest = std::min(nearest, dot(mirrored - at[b], mirrored - at[b]));
    }
    sum += std::sqrt(nearest);
  }
  return sum / nodes;
}

// By a coarse scan of half a turn, and a fine one around its best.
template <class Score>
Point best_turn(Score score) {
  constexpr int kSteps = 45;
  double best = 0;
  double least = kFar;
  for (const double width : {kPi, 2 * kPi / kSteps}) {
    const double from = best - width / 2;
    for (int step = 0; step < kSteps; ++step) {
      const double angle = from + width * step / kSteps;
      if (const double value = score(heading(angle)); value < least) {
        least = value;
        best = angle;
      }
    }
  }
  return heading(best);
}

}  // namespace

void turn_upright(std::vector<Point>& at, const std::vector<Role>& roles) {
  constexpr int kMostForSymmetry = 80;
  constexpr double kNearlySymmetric = 0.06;
  const int nodes = size_of(roles);
  const Point centre = 1.0 / nodes * std::accumulate(at.begin(), at.begin() + nodes, Point());
  for (Point& point : at) point = point - centre;
  const auto area = [&](Point by) {
    const Point size = size_when_turned(at, by);
    return (size.x + 1) * (size.y + 1);
  };
  const bool is_small = nodes > 2 && nodes <= kMostForSymmetry;
  Point by = is_small ? best_turn([&](Point turn) { return asymmetry(at, roles, turn) + 1e-3 * area(turn) / nodes; })
                      : Point();
  const bool is_symmetric = is_small && asymmetry(at, roles, by) < kNearlySymmetric;
  if (!is_symmetric) by = best_turn(area);
  if (const Point size = size_when_turned(at, by); size.y > (is_symmetric ? 1.2 : 1) * size.x) by = left_of(by);
  Box box;
  for (const Point point : at) box.add(turned(point, by));
  if (box.high.y < -box.low.y) by = -by;  // the heavy side is below
  for (Point& point : at) point = turned(point, by);
}

std::vector<Point> pack(const std::vector<Box>& boxes) {
  constexpr double kGap = 1.1;
  constexpr double kAspect = 1.6;
  std::vector<int> order(boxes.size());
  std::iota(order.begin(), order.end(), 0);
  std::stable_sort(order.begin(), order.end(), [&](int a, int b) { return boxes[a].size().y > boxes[b].size().y; });
  double area = 0;
  double width = 0;
  for (const Box& box : boxes) {
    area += (box.size().x + kGap) * (box.size().y + kGap);
    width = std::max(width, box.size().x);
  }
  width = std::max(width, std::sqrt(kAspect * area));
  // Within a row, low boxes are stacked in columns.
  std::vector<Point> shifts(boxes.size());
  Box row{{0, kGap}, {width, kGap}};
  Box column{{0, 0}, {kFar, 0}};  // what is left of it
  for (const int i : order) {
    const Point size = boxes[i].size();
    if (size.y > column.size().y || size.x > column.size().x || i == order[0]) {
      const bool fits_row = i != order[0] && column.high.x + kGap + size.x <= width;
      if (!fits_row) row = {{0, row.low.y - kGap - size.y}, {width, row.low.y - kGap}};
      const double left = fits_row ? column.high.x + kGap : 0;
      column = {{left, row.low.y}, {left + size.x, row.high.y}};
    }
    shifts[i] = Point{column.low.x, column.high.y - size.y} - boxes[i].low;
    column.high.y -= size.y + kGap;
  }
  for (Point& shift : shifts) shift.y -= row.low.y;
  return shifts;
}

}  // namespace uncross
