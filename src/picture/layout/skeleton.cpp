#include "picture/layout/skeleton.hpp"

#include <algorithm>
#include <array>
#include <stdexcept>
#include <string>

#include "base/size.hpp"
#include "base/union_find.hpp"
#include "graph/faces.hpp"
#include "graph/planarity.hpp"
#include "graph/planarization.hpp"
#include "uncross/layout.hpp"

namespace uncross {
namespace {

void require_plane(bool holds) {
  if (!holds) throw std::invalid_argument("the crossings do not describe a drawing of this graph in the plane");
}

// For each crossing, the segments that leave it: along the lower-numbered edge, and along the other.
std::vector<std::array<EdgeId, 2>> onward_segments(const Graph& graph, const Lists& along) {
  require_plane(along.size() == graph.edge_count() && along.items().size() % 2 == 0);
  const auto is_vertex = [&](VertexId v) { return v >= 0 && v < graph.vertices; };
  std::vector<std::array<EdgeId, 2>> onward(along.items().size() / 2, {-1, -1});
  EdgeId segment = 0;
  for (EdgeId e = 0; e < graph.edge_count(); ++e, ++segment) {
    require_plane(is_vertex(graph.edges[e].u) && is_vertex(graph.edges[e].v));
    const EdgeId first = segment;
    for (const int c : along[e]) {
      require_plane(c >= 0 && c < size_of(onward) && onward[c][1] < 0 && onward[c][0] < first);
      onward[c][onward[c][0] < 0 ? 0 : 1] = ++segment;
    }
  }
  return onward;
}

// Euler's formula, with one cycle of darts for each node.
void require_genus_zero(const Skeleton& skeleton) {
  const Graph& graph = skeleton.graph;
  std::vector<bool> seen(skeleton.clockwise.size(), false);
  std::vector<bool> has_cycle(graph.vertices, false);
  for (DartId start = 0; start < size_of(seen); ++start) {
    if (seen[start]) continue;
    require_plane(!has_cycle[graph.tail(start)]);
    has_cycle[graph.tail(start)] = true;
    DartId dart = start;
    for (; !seen[dart]; dart = skeleton.clockwise[dart]) {
      require_plane(graph.tail(dart) == graph.tail(start));
      seen[dart] = true;
    }
    require_plane(dart == start);
  }
  require_plane(std::count(has_cycle.begin(), has_cycle.end(), true) - graph.edge_count() +
                    trace_faces(skeleton.clockwise).boundary.size() ==
                2 * components_of(graph).size());
}

}  // namespace

void require_layout_size(const Graph& graph, const Lists& along) {
  if (std::int64_t{graph.vertices} + graph.edge_count() + size_of(along.items()) / 2 > kMaxLayoutSize)
    throw std::invalid_argument("a picture has at most " + std::to_string(kMaxLayoutSize) +
                                " vertices, edges and crossings in all");
}

Skeleton skeleton_of(const Graph& graph, const Drawing& drawing, const std::vector<bool>& small) {
  const auto onward = onward_segments(graph, drawing.along);
  require_plane(onward.size() == drawing.crossings.size() && size_of(drawing.clockwise) == 2 * graph.edge_count());
  Planarization plan = planarize(graph, drawing.along);
  std::vector<DartId> clockwise(2 * plan.graph.edges.size());
  const auto at_vertex = [&](DartId dart) {
    require_plane(dart >= 0 && dart < size_of(drawing.clockwise));
    return is_backward(dart) ? 2 * plan.first_segment[edge_of(dart) + 1] - 1 : 2 * plan.first_segment[edge_of(dart)];
  };
  for (DartId dart = 0; dart < size_of(drawing.clockwise); ++dart)
    clockwise[at_vertex(dart)] = at_vertex(drawing.clockwise[dart]);
  for (int c = 0; c < size_of(onward); ++c) {
    auto [first, second] = onward[c];
    if (plan.owner[first] != drawing.crossings[c].first) std::swap(first, second);
    const std::array around{2 * first, 2 * second, 2 * first - 1, 2 * second - 1};
    for (int i = 0; i < 4; ++i) clockwise[around[i]] = around[(i + 1) % 4];
  }
  Skeleton skeleton{std::move(plan.graph), std::move(clockwise), {}};
  for (VertexId v = 0; v < graph.vertices; ++v)
    skeleton.roles.push_back(v < size_of(small) && small[v] ? Role::kJunction : Role::kVertex);
  skeleton.roles.resize(skeleton.graph.vertices, Role::kCrossing);
  require_genus_zero(skeleton);
  return skeleton;
}

Lists components_of(const Graph& graph) {
  UnionFind sets(graph.vertices);
  for (const Edge& edge : graph.edges) sets.unite(edge.u, edge.v);
  std::vector<int> number(graph.vertices, -1);
  int count = 0;
  for (const Edge& edge : graph.edges) {
    if (number[sets.find(edge.u)] < 0) number[sets.find(edge.u)] = count++;
  }
  return Lists::grouped(count, graph.edge_count(), [&](EdgeId e) { return number[sets.find(graph.edges[e].u)]; });
}

Skeleton restricted(const Skeleton& whole, const Subgraph& component) {
  Skeleton part{component.graph, {}, {}};
  const std::vector<EdgeId>& edges = component.edge_in_parent;
  for (DartId dart = 0; dart < 2 * size_of(edges); ++dart) {
    const DartId next = whole.clockwise[component.in_parent(dart)];
    part.clockwise.push_back(
        2 * static_cast<int>(std::lower_bound(edges.begin(), edges.end(), edge_of(next)) - edges.begin()) + (next & 1));
  }
  for (const VertexId v : component.vertex_in_parent) part.roles.push_back(whole.roles[v]);
  return part;
}

// Each crossing becomes the hub of a wheel, which has one embedding up to reflection.
Drawing realize_exactly(const Graph& graph, const Lists& along) {
  require_layout_size(graph, along);
  const auto onward = onward_segments(graph, along);
  const Planarization plan = planarize(graph, along);
  Graph wheels = plan.graph;
  const int first_added = wheels.edge_count();
  for (int c = 0; c < size_of(onward); ++c) {
    const VertexId rim = wheels.vertices;
    wheels.vertices += 4;
    for (int i = 0; i < 4; ++i) {
      (i < 2 ? wheels.edges[onward[c][i]].u : wheels.edges[onward[c][i - 2] - 1].v) = rim + i;
      wheels.edges.push_back({graph.vertices + c, rim + i});
    }
    for (int i = 0; i < 4; ++i) wheels.edges.push_back({rim + i, rim + (i + 1) % 4});
  }
  const auto clockwise = plane_embedding(wheels);
  require_plane(clockwise.has_value());
  Drawing drawing{.along = along};
  for (EdgeId e = 0; e < graph.edge_count(); ++e) {
    for (const DartId dart : {2 * plan.first_segment[e], 2 * plan.first_segment[e + 1] - 1})
      drawing.clockwise.push_back(2 * plan.owner[edge_of((*clockwise)[dart])] + ((*clockwise)[dart] & 1));
  }
  for (int c = 0; c < size_of(onward); ++c) {
    const DartId spoke = 2 * (first_added + 8 * c);
    const Crossing crossing{plan.owner[onward[c][0]], plan.owner[onward[c][1]]};
    drawing.crossings.push_back((*clockwise)[spoke] == spoke + 2 ? crossing
                                                                 : Crossing{crossing.second, crossing.first});
  }
  return drawing;
}

}  // namespace uncross
