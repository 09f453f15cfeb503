#include "coordinates.hpp"

#include <algorithm>

namespace verify {
namespace {

constexpr Integer kHighestCoordinate = Integer{1} << 52;

struct Place {
  Integer x = 0;
  Integer y = 0;
};

// An edge, or a vertex as a loop.
struct Segment {
  Edge ends;
  Place low;
  Place high;
};

int side_of_line(Place a, Place b, Place p) {
  __extension__ using Area = __int128;
  const Area area = Area{b.x - a.x} * (p.y - a.y) - Area{b.y - a.y} * (p.x - a.x);
  return static_cast<int>(area > 0) - static_cast<int>(area < 0);
}

// Of two segments whose bounding boxes meet.
Integer cost_of_pair(const Edge& e, const Edge& f, const std::vector<Place>& at) {
  const auto side = [&](const Edge& line, int v) { return side_of_line(at[line.u], at[line.v], at[v]); };
  if (e.meets(f)) return 0;
  if (e.u == e.v || f.u == f.v) {
    require((e.u == e.v ? side(f, e.u) : side(e, f.u)) != 0, "a vertex lies on another one, or on an edge");
    return 0;
  }
  if (side(e, f.u) * side(e, f.v) >= 0 || side(f, e.u) * side(f, e.v) >= 0) return 0;
  require(e.weight != kInfinite && f.weight != kInfinite, "an uncrossable edge is crossed");
  return e.weight * f.weight;
}

}  // namespace

Integer check_coordinates(Tokens& in, const Graph& graph) {
  std::vector<Place> at;
  while (std::ssize(at) < graph.vertices)
    at.push_back({in.number(0, kHighestCoordinate), in.number(0, kHighestCoordinate)});
  std::vector<Segment> segments;
  const auto add = [&](const Edge& edge) {
    const auto [a, b] = std::pair(at[edge.u], at[edge.v]);
    segments.push_back({edge, {std::min(a.x, b.x), std::min(a.y, b.y)}, {std::max(a.x, b.x), std::max(a.y, b.y)}});
  };
  std::ranges::for_each(graph.edges, add);
  for (int v = 0; v < graph.vertices; ++v) add({v, v, 1});
  std::ranges::sort(segments, {}, [](const Segment& segment) { return segment.low.x; });
  Integer cost = 0;
  for (auto one = segments.begin(); one != segments.end(); ++one) {
    for (auto other = one + 1; other != segments.end() && other->low.x <= one->high.x; ++other) {
      if (other->low.y <= one->high.y && one->low.y <= other->high.y) cost += cost_of_pair(one->ends, other->ends, at);
    }
  }
  return cost;
}

}  // namespace verify
