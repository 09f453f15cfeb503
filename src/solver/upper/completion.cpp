#include "solver/upper/completion.hpp"

#include <algorithm>

#include "base/size.hpp"
#include "graph/basics.hpp"
#include "graph/blocks.hpp"
#include "solver/upper/annealer.hpp"

namespace uncross {
namespace {

constexpr std::int64_t kWorkPerEdge = 300;

bool suits_annealer(const Graph& graph) {
  const std::vector<EdgeId> first = first_parallels(graph);
  for (EdgeId e = 0; e < graph.edge_count(); ++e) {
    if (first[e] != e) return false;
  }
  const Lists darts = darts_by_tail(graph);
  for (VertexId v = 0; v < graph.vertices; ++v) {
    if (darts.length(v) == 0) return false;
  }
  return blocks_of(graph).size() == 1;
}

}  // namespace

std::int64_t complete_heuristically(const Graph& graph, const Lists& along, Incumbent& incumbent, std::uint64_t seed,
                                    const Stop& stop) {
  Planarization plan = planarize(graph, along);
  for (EdgeId s = 0; s < plan.graph.edge_count(); ++s) plan.graph.edges[s].weight = graph.edges[plan.owner[s]].weight;
  if (!suits_annealer(plan.graph)) return 0;
  Incumbent rest(plan.graph);
  Annealer annealer(plan.graph, rest, seed);
  annealer.run(kWorkPerEdge * plan.graph.edge_count(), stop);
  const std::optional<Drawing> drawing = rest.take();
  const auto is_self_crossing = [&](Crossing c) { return plan.owner[c.first] == plan.owner[c.second]; };
  if (!drawing || std::any_of(drawing->crossings.begin(), drawing->crossings.end(), is_self_crossing))
    return annealer.work();

  const int taken = plan.graph.vertices - graph.vertices;
  Lists both;
  for (EdgeId e = 0; e < graph.edge_count(); ++e) {
    for (int k = 0; k <= along.length(e); ++k) {
      if (k > 0) both.push(along[e][k - 1]);
      for (const int crossing : drawing->along[plan.first_segment[e] + k]) both.push(taken + crossing);
    }
    both.close();
  }
  incumbent.offer(realize(graph, both));
  return annealer.work();
}

}  // namespace uncross
