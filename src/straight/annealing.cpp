#include "straight/annealing.hpp"

#include "graph/basics.hpp"
#include "straight/mover.hpp"

namespace uncross {
namespace {

// In a large graph, only those near a crossing.
std::vector<VertexId> worth_moving(const Patch& patch, const Canvas& canvas, const Stop& stop) {
  constexpr int kFewVertices = 300;
  const Graph& graph = patch.graph;
  std::vector<bool> is_crossed(graph.vertices, graph.vertices <= kFewVertices);
  try {
    if (graph.vertices > kFewVertices) {
      canvas.for_each_crossing(stop, [&](EdgeId e, EdgeId f) {
        for (const EdgeId one : {e, f}) is_crossed[graph.edges[one].u] = is_crossed[graph.edges[one].v] = true;
      });
    }
  } catch (const Stopped&) {
    return {};
  }
  std::vector<VertexId> vertices;
  for (VertexId v = 0; v < graph.vertices; ++v) {
    const auto leads_to_crossing = [&](DartId dart) { return is_crossed[graph.head(dart)]; };
    if (!patch.is_pinned[v] && std::ranges::any_of(canvas.darts_at(v), leads_to_crossing)) vertices.push_back(v);
  }
  return vertices;
}

}  // namespace

std::int64_t anneal(const Patch& patch, Placement& placement, const Annealing& run, Rng& rng, const Stop& stop) {
  constexpr std::int64_t kWorkBetweenClocks = 20'000;
  constexpr double kColdest = 0.1;
  Canvas canvas(patch.graph, std::move(placement.at));
  Mover mover(canvas, patch.weights, rng);
  const std::vector<VertexId> vertices = worth_moving(patch, canvas, stop);
  const double unit = std::pow(static_cast<double>(typical_weight(patch.graph)), 2);
  std::vector<std::pair<VertexId, GridPoint>> since_best;  // where the vertices were
  const auto moves = static_cast<std::int64_t>(vertices.size()) * run.sweeps;
  double cost = placement.cost;
  for (std::int64_t i = 0, next_clock = 0; i < moves && placement.cost > run.goal; ++i) {
    if (mover.work() >= next_clock) {
      if (stop.reached()) break;
      next_clock = mover.work() + kWorkBetweenClocks;
    }
    const double progress = static_cast<double>(i) / static_cast<double>(moves);
    const VertexId v = vertices[i % vertices.size()];
    const GridPoint before = canvas.at()[v];
    cost += mover.move(v, unit * (run.heat + progress * (std::min(run.heat, kColdest) - run.heat)));
    if (canvas.at()[v] != before) since_best.emplace_back(v, before);
    if (cost <= placement.cost) {
      placement.cost = cost;
      since_best.clear();
    }
  }
  placement.at = canvas.at();
  for (auto undone = since_best.rbegin(); undone != since_best.rend(); ++undone)
    placement.at[undone->first] = undone->second;
  return mover.work() + 10 * std::ssize(patch.weights);
}

}  // namespace uncross
