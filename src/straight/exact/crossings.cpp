#include "straight/exact/crossings.hpp"

#include <algorithm>
#include <stdexcept>

#include "base/rng.hpp"
#include "base/size.hpp"
#include "graph/basics.hpp"
#include "straight/exact/canvas.hpp"

namespace uncross {
namespace {

// Ties are broken as if each edge were moved sideways by a vanishing, random amount.
class Orders {
 public:
  explicit Orders(const Canvas& canvas) : canvas_(canvas), graph_(canvas.graph()), at_(canvas.at()) {}

  [[nodiscard]] GridPoint along(DartId dart) const { return at_[graph_.head(dart)] - at_[graph_.tail(dart)]; }

  // Whether `f` comes before `g` along `e`.
  [[nodiscard]] bool is_before(EdgeId e, EdgeId f, EdgeId g) const {
    __extension__ using Product = __int128;
    const Place one = place_on(e, f);
    const Place other = place_on(e, g);
    const Product difference = Product{one.numerator} * other.denominator - Product{other.numerator} * one.denominator;
    return difference != 0 ? difference < 0 : drift(e, f) < drift(e, g);
  }

  void add_rotation(VertexId v, std::vector<DartId>& clockwise) const {
    std::vector<DartId> around(canvas_.darts_at(v).begin(), canvas_.darts_at(v).end());
    const auto half = [&](DartId dart) {  // loops come first, and keep their two darts together
      const GridPoint way = along(dart);
      if (way == GridPoint()) return 0;
      return way.y > 0 || (way.y == 0 && way.x < 0) ? 1 : 2;
    };
    const auto leftward = [&](DartId dart) { return is_backward(dart) ? -shift(edge_of(dart)) : shift(edge_of(dart)); };
    std::ranges::sort(around, [&](DartId a, DartId b) {
      if (half(a) != half(b) || half(a) == 0) return std::pair(half(a), a) < std::pair(half(b), b);
      const std::int64_t area = cross(along(a), along(b));
      return area != 0 ? area < 0 : leftward(a) > leftward(b);
    });
    for (std::size_t i = 0; i < around.size(); ++i) clockwise[around[i]] = around[(i + 1) % around.size()];
  }

 private:
  struct Place {
    std::int64_t numerator = 0;
    std::int64_t denominator = 1;
  };

  // To the left, times the edge's length.
  static double shift(EdgeId e) { return Rng(e).unit(); }

  [[nodiscard]] Place place_on(EdgeId e, EdgeId f) const {
    return {std::abs(cross(at_[graph_.edges[f].u] - at_[graph_.edges[e].u], along(2 * f))),
            std::abs(cross(along(2 * e), along(2 * f)))};
  }

  // How the shifts move the crossing along `e`.
  [[nodiscard]] double drift(EdgeId e, EdgeId f) const {
    const Point own = as_point(along(2 * e));
    return (shift(f) - shift(e) * dot(own, as_point(along(2 * f))) / dot(own, own)) /
           static_cast<double>(cross(along(2 * f), along(2 * e)));
  }

  const Canvas& canvas_;
  const Graph& graph_;
  const std::vector<GridPoint>& at_;
};

void require_range(const Graph& graph, const std::vector<GridPoint>& at) {
  const auto is_within = [](GridPoint p, std::int64_t most) {
    return std::min(p.x, p.y) >= -most && std::max(p.x, p.y) <= most;
  };
  if (size_of(at) != graph.vertices ||
      !std::ranges::all_of(at, [&](GridPoint p) { return is_within(p, kLargestCoordinate); }) ||
      !std::ranges::all_of(graph.edges, [&](const Edge& e) { return is_within(at[e.u] - at[e.v], 2 * kGridReach); }))
    throw std::invalid_argument("the coordinates are too large, or there is not one pair for each vertex");
}

Canvas checked_canvas(const Graph& graph, const std::vector<GridPoint>& at) {
  require_range(graph, at);
  Canvas canvas(graph, at);
  if (!canvas.clashes().empty()) throw std::invalid_argument("a vertex lies on another one, or on an edge");
  return canvas;
}

}  // namespace

CrossingCount count_at(const Graph& graph, const std::vector<GridPoint>& at) {
  CrossingCount count;
  checked_canvas(graph, at).for_each_crossing(Stop(), [&](EdgeId e, EdgeId f) {
    count = {count.crossings + 1, saturating_sum(count.cost, crossing_cost(graph.edges[e], graph.edges[f]))};
  });
  return count;
}

Drawing drawing_at(const Graph& graph, const std::vector<GridPoint>& at) {
  const Canvas canvas = checked_canvas(graph, at);
  const Orders orders(canvas);
  Drawing drawing{.clockwise = std::vector<DartId>(2 * graph.edges.size())};
  for (VertexId v = 0; v < graph.vertices; ++v) orders.add_rotation(v, drawing.clockwise);
  canvas.for_each_crossing(Stop(), [&](EdgeId e, EdgeId f) {
    drawing.crossings.push_back(cross(orders.along(2 * e), orders.along(2 * f)) < 0 ? Crossing{e, f} : Crossing{f, e});
  });
  drawing.along = Lists::grouped(graph.edge_count(), 2 * size_of(drawing.crossings), [&](int end) {
    return end % 2 == 0 ? drawing.crossings[end / 2].first : drawing.crossings[end / 2].second;
  });
  for (EdgeId e = 0; e < graph.edge_count(); ++e) {
    const auto other = [&](int c) { return drawing.crossings[c].first ^ drawing.crossings[c].second ^ e; };
    for (int& end : drawing.along[e]) end /= 2;
    std::ranges::sort(drawing.along[e], [&](int a, int b) { return orders.is_before(e, other(a), other(b)); });
  }
  return drawing;
}

}  // namespace uncross
