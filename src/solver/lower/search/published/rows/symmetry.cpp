#include "solver/lower/search/published/rows/symmetry.hpp"

#include <algorithm>
#include <map>

#include "base/size.hpp"

namespace uncross::published {
namespace {

constexpr VertexId kNoHub = -1;

bool are_twins(std::map<VertexId, Weight> of_v, std::map<VertexId, Weight> of_w, VertexId v, VertexId w) {
  of_v.erase(w);
  of_w.erase(v);
  return of_v == of_w;
}

// The edges at `v` are crossed at least as often as those at `w`; with a hub, just those to the hub.
Row at_least_as_crossed(const Graph& graph, VertexId v, VertexId w, VertexId hub) {
  Row row{.lasting = true};
  for (EdgeId e = 0; e < graph.edge_count(); ++e) {
    if (hub != kNoHub && !graph.edges[e].has(hub)) continue;
    if (graph.edges[e].has(v)) row.sections.push_back({2 * e, 0});
    if (graph.edges[e].has(w)) row.sections.push_back({2 * e, 1});
  }
  row.relate(0, Row::kAny, 1);
  row.relate(1, Row::kAny, -1);
  return row;
}

}  // namespace

std::vector<std::vector<VertexId>> swappable_classes(const Graph& graph) {
  std::vector<std::map<VertexId, Weight>> neighbours(graph.vertices);
  for (const Edge& edge : graph.edges) neighbours[edge.u][edge.v] = neighbours[edge.v][edge.u] = edge.weight;
  std::vector<std::vector<VertexId>> classes;
  for (VertexId v = 0; v < graph.vertices; ++v) {
    if (neighbours[v].empty()) continue;
    const auto home = std::find_if(classes.begin(), classes.end(), [&](const std::vector<VertexId>& members) {
      return are_twins(neighbours[v], neighbours[members[0]], v, members[0]);
    });
    (home == classes.end() ? classes.emplace_back() : *home).push_back(v);
  }
  std::erase_if(classes, [](const std::vector<VertexId>& members) { return members.size() < 2; });
  std::stable_sort(classes.begin(), classes.end(), [](const auto& a, const auto& b) { return a.size() > b.size(); });
  return classes;
}

std::vector<Row> symmetry_rows(const Graph& graph, std::vector<std::vector<VertexId>> classes, Symmetry kind) {
  std::vector<Row> rows;
  VertexId hub = kNoHub;
  if (kind == Symmetry::kEdges && !classes.empty()) {
    hub = classes[0].front();
    classes[0].erase(classes[0].begin());
    for (const VertexId v : classes[0]) rows.push_back(at_least_as_crossed(graph, hub, v, kNoHub));
  }
  for (const std::vector<VertexId>& members : classes) {
    for (int k = 1; k < size_of(members); ++k)
      rows.push_back(at_least_as_crossed(graph, members[k - 1], members[k], hub));
  }
  for (int k = 0; k < size_of(rows); ++k) rows[k].reason.word(Word::kAssumed).number(k);
  return rows;
}

}  // namespace uncross::published
