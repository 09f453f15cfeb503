#include "graph/planarization.hpp"

#include <utility>

#include "base/size.hpp"
#include "graph/basics.hpp"
#include "graph/planarity.hpp"

namespace uncross {

Planarization planarize(const Graph& graph, const Lists& along) {
  Planarization result;
  result.graph.vertices = graph.vertices + size_of(along.items()) / 2;
  for (EdgeId e = 0; e < graph.edge_count(); ++e) {
    result.first_segment.push_back(result.graph.edge_count());
    VertexId from = graph.edges[e].u;
    for (const int crossing : along[e]) {
      result.graph.edges.push_back({from, graph.vertices + crossing});
      from = graph.vertices + crossing;
    }
    result.graph.edges.push_back({from, graph.edges[e].v});
    result.owner.resize(result.graph.edges.size(), e);
  }
  result.first_segment.push_back(result.graph.edge_count());
  return result;
}

std::optional<Drawing> realize(const Graph& graph, const Lists& along) {
  const Planarization plan = planarize(graph, along);
  const auto clockwise = plane_embedding(plan.graph);
  if (!clockwise) return std::nullopt;
  const auto owner = [&](DartId dart) { return plan.owner[edge_of(dart)]; };
  const auto next_at_vertex = [&](DartId dart) { return 2 * owner((*clockwise)[dart]) + ((*clockwise)[dart] & 1); };

  Drawing drawing;
  std::vector<int> kept_as(plan.graph.vertices - graph.vertices, -1);
  for (EdgeId e = 0; e < graph.edge_count(); ++e) {
    drawing.clockwise.push_back(next_at_vertex(2 * plan.first_segment[e]));
    drawing.clockwise.push_back(next_at_vertex(2 * plan.first_segment[e + 1] - 1));
    DartId onward = 2 * plan.first_segment[e];
    for (const int crossing : along[e]) {
      onward += 2;
      const DartId right = (*clockwise)[onward];
      if (owner((*clockwise)[right]) != e || owner(right) == e) continue;
      if (kept_as[crossing] < 0) {
        kept_as[crossing] = size_of(drawing.crossings);
        drawing.crossings.push_back(is_backward(right) ? Crossing{owner(right), e} : Crossing{e, owner(right)});
      }
      drawing.along.push(kept_as[crossing]);
    }
    drawing.along.close();
  }
  return drawing;
}

Drawing crossing_free(std::vector<DartId> clockwise) {
  const std::vector<int> lengths(clockwise.size() / 2, 0);
  return {.clockwise = std::move(clockwise), .crossings = {}, .along = Lists::with_lengths(lengths)};
}

Cost cost_of(const Graph& graph, const Drawing& drawing) {
  Cost total = 0;
  for (const auto [e, f] : drawing.crossings) {
    total = saturating_sum(total, crossing_cost(graph.edges[e], graph.edges[f]));
  }
  return total;
}

}  // namespace uncross
