#include "solver/variants/bimodal.hpp"

#include "solver/variants/blocks.hpp"

namespace uncross {

VariantResult split_by_direction(const Graph& graph) {
  std::vector<int> out(graph.vertices, 0);
  std::vector<int> in(graph.vertices, 0);
  for (const Edge& edge : graph.edges) {
    ++out[edge.u];
    ++in[edge.v];
  }
  VariantResult answer = unsplit(graph);
  std::vector<VertexId> entrance = answer.origin;
  for (VertexId v = 0; v < graph.vertices; ++v) {
    if (in[v] < 2 || out[v] < 2) continue;
    entrance[v] = answer.drawn.vertices++;
    answer.origin.push_back(v);
    answer.drawn.edges.push_back({entrance[v], v, kUncrossable});
  }
  for (EdgeId e = 0; e < graph.edge_count(); ++e) answer.drawn.edges[e].v = entrance[graph.edges[e].v];
  return answer;
}

}  // namespace uncross
