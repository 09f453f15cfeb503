#include "straight/starts/stress.hpp"

#include "base/size.hpp"
#include "graph/basics.hpp"
#include "picture/layout/geometry.hpp"

namespace uncross {
namespace {

struct Pivot {
  VertexId vertex = 0;
  std::vector<int> distance;
};

// Each is the farthest from those before it.
std::vector<Pivot> pivots_of(const Graph& graph, const Lists& darts, Rng& rng) {
  constexpr int kPivots = 40;
  std::vector<Pivot> pivots;
  std::vector<int> nearest(graph.vertices, graph.vertices);
  for (VertexId next = rng.below(graph.vertices); size_of(pivots) < std::min(kPivots, graph.vertices);) {
    std::vector<int>& distance = pivots.emplace_back(Pivot{next, std::vector<int>(graph.vertices, -1)}).distance;
    std::vector<VertexId> queue{next};
    distance[next] = 0;
    for (std::size_t i = 0; i < queue.size(); ++i) {
      nearest[queue[i]] = std::min(nearest[queue[i]], distance[queue[i]]);
      for (const DartId dart : darts[queue[i]]) {
        if (distance[graph.head(dart)] >= 0) continue;
        distance[graph.head(dart)] = distance[queue[i]] + 1;
        queue.push_back(graph.head(dart));
      }
    }
    next = static_cast<VertexId>(std::ranges::max_element(nearest) - nearest.begin());
  }
  return pivots;
}

// The two leading singular vectors of the doubly centred squares of the distances, by power iteration.
std::vector<Point> projected(const std::vector<Pivot>& pivots, int vertices, Rng& rng) {
  constexpr int kIterations = 30;
  std::vector<Point> at(vertices);
  for (Point& point : at) point = {rng.unit(), rng.unit()};
  const auto centre = [](std::vector<Point>& points) {
    const Point mean = 1.0 / size_of(points) * std::accumulate(points.begin(), points.end(), Point());
    for (Point& point : points) point = point - mean;
  };
  for (int iteration = 0; iteration < kIterations; ++iteration) {
    centre(at);
    std::vector<Point> loads(pivots.size());
    for (int p = 0; p < size_of(pivots); ++p) {
      for (VertexId v = 0; v < vertices; ++v) loads[p] = loads[p] + std::pow(pivots[p].distance[v], 2) * at[v];
    }
    centre(loads);
    const auto sum = [&](auto term) {
      return std::transform_reduce(loads.begin(), loads.end(), 1e-100, std::plus(), term);
    };
    const double overlap = sum([](Point p) { return p.x * p.y; }) / sum([](Point p) { return p.x * p.x; });
    for (Point& load : loads) load.y -= overlap * load.x;
    const Point size{std::sqrt(sum([](Point p) { return p.x * p.x; })),
                     std::sqrt(sum([](Point p) { return p.y * p.y; }))};
    at.assign(vertices, Point());
    for (int p = 0; p < size_of(pivots); ++p) {
      const Point load{loads[p].x / size.x, loads[p].y / size.y};
      for (VertexId v = 0; v < vertices; ++v) at[v] = at[v] + std::pow(pivots[p].distance[v], 2) * load;
    }
  }
  return at;
}

}  // namespace

std::vector<Point> by_distances(const Graph& graph, Rng& rng, const Stop& stop) {
  constexpr int kEpochs = 30;
  const Lists darts = darts_by_tail(graph);
  const std::vector<Pivot> pivots = pivots_of(graph, darts, rng);
  std::vector<Point> at = projected(pivots, graph.vertices, rng);
  double length = 1e-100;
  for (const Edge& edge : graph.edges) length += norm(at[edge.u] - at[edge.v]) / graph.edge_count();
  for (Point& point : at) point = 1 / length * point + 0.01 * heading(2 * kPi * rng.unit());

  const double region = static_cast<double>(graph.vertices) / size_of(pivots);  // that a pivot stands for
  for (int epoch = 0; epoch < kEpochs && !stop.reached(); ++epoch) {
    const double rate = 0.5 * std::pow(0.1, static_cast<double>(epoch) / kEpochs);
    const auto pull = [&](VertexId v, VertexId other, double distance, double weight) {
      const Point apart = at[v] - at[other];
      at[v] = at[v] + std::min(rate * weight, 1.0) * (distance / (norm(apart) + 1e-9) - 1) * apart;
    };
    for (const VertexId v : rng.permutation(graph.vertices)) {
      for (const auto& [pivot, distance] : pivots) {
        const double far = distance[v];
        if (far > 1) pull(v, pivot, far, std::min(region, far * far / 2) / (far * far));
      }
      for (const DartId dart : darts[v]) pull(v, graph.head(dart), 1, 1);
    }
  }
  return at;
}

}  // namespace uncross
