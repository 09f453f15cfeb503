#include "solver/reduce/bundle.hpp"

#include <algorithm>
#include <functional>
#include <queue>
#include <utility>

#include "graph/faces.hpp"
#include "graph/planarity.hpp"

namespace uncross {
namespace {

struct DualDistances {
  std::vector<Weight> to_face;
  std::vector<DartId> entered_by;
};

// Dijkstra's algorithm on the dual graph, until `goal` is settled.
DualDistances dual_distances(const Graph& graph, const Faces& faces, int start, int goal) {
  DualDistances result{std::vector<Weight>(faces.boundary.size(), kUncrossable),
                       std::vector<DartId>(faces.boundary.size(), -1)};
  using Entry = std::pair<Weight, int>;
  std::priority_queue<Entry, std::vector<Entry>, std::greater<>> open;
  result.to_face[start] = 0;
  open.emplace(0, start);
  while (!open.empty() && open.top().second != goal) {
    const auto [distance, face] = open.top();
    open.pop();
    if (distance > result.to_face[face]) continue;
    for (const DartId dart : faces.boundary[face]) {
      const int beyond = faces.left_of[twin(dart)];
      const Weight total = saturating_sum(distance, graph.edges[edge_of(dart)].weight);
      if (total >= result.to_face[beyond]) continue;
      result.to_face[beyond] = total;
      result.entered_by[beyond] = dart;
      open.emplace(total, beyond);
    }
  }
  return result;
}

}  // namespace

Bundle make_bundle(Subgraph network, VertexId source, VertexId sink, std::span<DartId> clockwise) {
  const auto local = [&](VertexId v) {
    const auto& vertices = network.vertex_in_parent;
    return static_cast<VertexId>(std::find(vertices.begin(), vertices.end(), v) - vertices.begin());
  };
  Graph& graph = network.graph;
  if (graph.edge_count() == 1) {
    const DartId dart = network.in_parent(local(source) == graph.edges[0].u ? 0 : 1);
    const Edge& edge = graph.edges[0];
    return {edge.weight, {dart}, {{dart, edge.crossable() ? edge.weight : 1}}, {dart, twin(dart)}, {dart, twin(dart)}};
  }

  // An extra edge between the terminals separates the face on the bundle's left from the face on its right.
  const DartId outside = 2 * graph.edge_count();
  graph.edges.push_back({local(source), local(sink), kUncrossable});
  const std::vector<DartId> next = plane_embedding(graph).value();
  Bundle bundle;
  for (DartId dart = 0; dart < outside; ++dart) {
    if (next[dart] >= outside) {
      bundle.last[next[dart] - outside] = network.in_parent(dart);
    } else {
      clockwise[network.in_parent(dart)] = network.in_parent(next[dart]);
    }
  }
  bundle.first = {network.in_parent(next[outside]), network.in_parent(next[outside + 1])};

  // A shortest dual path is a minimum cut, and the differences of dual distances are a maximum flow (Hassin 1981).
  const Faces faces = trace_faces(next);
  const int left = faces.left_of[twin(outside)];
  const int right = faces.left_of[outside];
  const DualDistances distances = dual_distances(graph, faces, left, right);
  bundle.weight = distances.to_face[right];
  for (int face = right; distances.entered_by[face] >= 0; face = faces.left_of[distances.entered_by[face]]) {
    bundle.cut.push_back(network.in_parent(distances.entered_by[face]));
  }
  std::reverse(bundle.cut.begin(), bundle.cut.end());
  const auto potential = [&](DartId dart) -> Weight {
    const Weight distance = distances.to_face[faces.left_of[dart]];
    if (bundle.weight == kUncrossable) return distance == kUncrossable ? 1 : 0;
    return std::min(distance, bundle.weight);
  };
  for (DartId dart = 0; dart < outside; ++dart) {
    if (const Weight amount = potential(twin(dart)) - potential(dart); amount > 0) {
      bundle.flow.push_back({network.in_parent(dart), amount});
    }
  }
  return bundle;
}

}  // namespace uncross
