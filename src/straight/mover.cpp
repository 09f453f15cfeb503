#include "straight/mover.hpp"

#include <algorithm>

#include "base/size.hpp"

namespace uncross {
namespace {

constexpr double kShareOfJumps = 0.3;
constexpr double kPowerOfWidth = 0.5;
constexpr double kNarrowestCell = 1e-6;          // of the line
constexpr std::int64_t kMostTests = 20'000'000;  // in one move

Point within_grid(Point p) {
  constexpr auto kReach = static_cast<double>(kGridReach);
  return {std::clamp(p.x, -kReach, kReach), std::clamp(p.y, -kReach, kReach)};
}

}  // namespace

Point Mover::middle_of(VertexId v) const {
  Point sum;
  for (const DartId dart : canvas_.darts_at(v)) sum = sum + as_point(canvas_.at()[canvas_.graph().head(dart)]);
  return 1.0 / size_of(canvas_.darts_at(v)) * sum;
}

// Mostly through the vertex, and at times near a neighbour or their middle.
Mover::Line Mover::line_for(VertexId v) {
  const auto darts = canvas_.darts_at(v);
  const auto neighbour = [&] {
    return as_point(canvas_.at()[canvas_.graph().head(darts[rng_.below(size_of(darts))])]);
  };
  Point centre = as_point(canvas_.at()[v]);
  const double reach = norm(neighbour() - centre) * std::exp2(3 * rng_.unit() - 1);
  if (rng_.unit() < kShareOfJumps)
    centre =
        between(neighbour(), middle_of(v), rng_.unit()) + 0.1 * reach * rng_.unit() * heading(2 * kPi * rng_.unit());
  const Point way = reach * heading(2 * kPi * rng_.unit());
  return {within_grid(centre - way), within_grid(centre + way)};
}

void Mover::gather(VertexId v, const Line& line) {
  const Graph& graph = canvas_.graph();
  const std::vector<GridPoint>& at = canvas_.at();
  Box box = Box().add(line.from).add(line.to).add(as_point(at[v]));
  for (const DartId dart : canvas_.darts_at(v)) box.add(as_point(at[graph.head(dart)]));
  obstacles_.clear();
  bystanders_.clear();
  canvas_.near(
      box.grown(1),
      [&](EdgeId e) {
        const Edge& edge = graph.edges[e];
        if (!edge.has(v)) obstacles_.push_back({edge, as_point(at[edge.u]), as_point(at[edge.v]), weights_[e]});
      },
      [&](VertexId w) {
        if (w != v) bystanders_.push_back(w);
      });
  work_ += 30 + size_of(obstacles_) / 4;
}

// Seen from the dart's head, each obstacle hides one stretch of the line.
void Mover::add_shadows(DartId dart, const Line& line) {
  const VertexId u = canvas_.graph().head(dart);
  const Point eye = as_point(canvas_.at()[u]);
  const double area = cross(line.from - eye, line.to - eye);
  if (area == 0) return;
  const Point first = 1 / area * (line.from - eye);
  const Point second = 1 / area * (line.to - eye);
  // In these coordinates the eye is at 0, and the line runs from (1, 0) to (0, 1).
  const auto seen = [&](Point p) { return Point{cross(p - eye, second), cross(first, p - eye)}; };
  for (const Obstacle& obstacle : obstacles_) {
    const Point a = seen(obstacle.a);
    const Point b = seen(obstacle.b);
    const std::array<Point, 3> sides{Point{a.x, b.x}, Point{a.y, b.y}, Point{1 - a.x - a.y, 1 - b.x - b.y}};
    const auto most = [&](int side) { return std::max(sides[side].x, sides[side].y); };
    if (std::min({most(0), most(1), most(2)}) <= 0 || obstacle.ends.has(u)) continue;
    double from = 0;
    double to = 1;
    for (const auto [at_a, at_b] : sides) {
      const double zero = at_a / (at_a - at_b);
      from = std::max(from, at_a < 0 ? zero : 0);
      to = std::min(to, at_b < 0 ? zero : 1);
    }
    if (from >= to) continue;
    const auto place = [&](double share) {
      const Point p = between(a, b, share);
      return p.y > 0 && p.x > 0 ? p.y / (p.x + p.y) : static_cast<double>(p.y > p.x);
    };
    const auto [begin, end] = std::minmax({place(from), place(to)});
    const double cost = weights_[edge_of(dart)] * obstacle.weight;
    if (begin < kNarrowestCell) {
      steps_[0].change += cost;
    } else {
      steps_.push_back({begin, cost});
    }
    if (end < 1 - kNarrowestCell) steps_.push_back({std::max(end, kNarrowestCell), -cost});
  }
  work_ += size_of(obstacles_) / 8;
}

// By the heat-bath rule, in which wide cells count for somewhat more. Without heat, the cheapest near `favourite`.
Mover::Cell Mover::choose_cell(double temperature, double favourite) {
  std::sort(steps_.begin() + 1, steps_.end(), [](const Step& a, const Step& b) { return a.place < b.place; });
  steps_.push_back({1, 0});
  work_ += size_of(steps_);
  cells_.clear();
  double cost = 0;
  double least = kFar;
  for (std::size_t i = 0; i + 1 < steps_.size(); ++i) {
    cost += steps_[i].change;
    if (steps_[i + 1].place - steps_[i].place < kNarrowestCell) continue;
    cells_.push_back({steps_[i].place, steps_[i + 1].place, cost});
    least = std::min(least, cost);
  }
  Cell chosen{0, 1, kFar};
  double best = kFar;
  for (const Cell& cell : cells_) {
    if (cell.cost > least + 8 * temperature) continue;
    const double rank = temperature == 0
                            ? std::max(cell.from - favourite, favourite - cell.to)
                            : (cell.cost - least) / temperature - kPowerOfWidth * std::log(cell.to - cell.from) +
                                  std::log(-std::log(rng_.unit()));
    if (rank < best) {
      best = rank;
      chosen = cell;
    }
  }
  return chosen;
}

double Mover::cost_at(VertexId v, GridPoint p) {
  const std::vector<GridPoint>& at = canvas_.at();
  double cost = 0;
  for (const DartId dart : canvas_.darts_at(v)) {
    const GridPoint end = at[canvas_.graph().head(dart)];
    double crossed = 0;
    for (const Obstacle& obstacle : obstacles_) {
      const GridPoint a = at[obstacle.ends.u];
      const GridPoint b = at[obstacle.ends.v];
      // Two products of opposite signs are needed, and few pairs get past the first.
      if ((cross(end - p, a - p) ^ cross(end - p, b - p)) < 0 && segments_cross(p, end, a, b))
        crossed += obstacle.weight;
    }
    cost += weights_[edge_of(dart)] * crossed;
    work_ += size_of(obstacles_) / 8;
  }
  return cost;
}

bool Mover::is_free(VertexId v, GridPoint p) const {
  const std::vector<GridPoint>& at = canvas_.at();
  for (const VertexId w : bystanders_) {
    if (at[w] == p) return false;
    for (const DartId dart : canvas_.darts_at(v)) {
      const VertexId u = canvas_.graph().head(dart);
      if (u != w && lies_on(at[w], p, at[u])) return false;
    }
  }
  return std::ranges::none_of(obstacles_,
                              [&](const Obstacle& one) { return lies_on(p, at[one.ends.u], at[one.ends.v]); });
}

double Mover::move(VertexId v, double temperature) {
  const Line line = line_for(v);
  gather(v, line);
  if (std::ssize(obstacles_) * std::ssize(canvas_.darts_at(v)) > kMostTests) return 0;
  steps_.assign(1, {});
  for (const DartId dart : canvas_.darts_at(v)) add_shadows(dart, line);
  const Point middle = middle_of(v);
  const double favourite = foot(middle, line.from, line.to);
  const Cell cell = choose_cell(temperature, favourite);
  const double before = cost_at(v, canvas_.at()[v]);
  const double allowed = before - temperature * std::log(rng_.unit());
  if (cell.cost > allowed) return 0;

  const double margin = (cell.to - cell.from) / 4;
  const double place = temperature == 0 ? std::clamp(favourite, cell.from + margin, cell.to - margin)
                                        : cell.from + margin * (1 + 2 * rng_.unit());
  const GridPoint target = nearest_on_grid(between(line.from, line.to, place));
  const bool is_nearer = size_of(canvas_.darts_at(v)) > 2 &&
                         norm(as_point(target) - middle) < 0.5 * norm(as_point(canvas_.at()[v]) - middle);
  if (temperature == 0 && cell.cost == before && !is_nearer) return 0;
  const double after = cost_at(v, target);
  if (after > allowed || !is_free(v, target)) return 0;
  canvas_.move(v, target);
  work_ += 4 * size_of(canvas_.darts_at(v));
  return after - before;
}

}  // namespace uncross
