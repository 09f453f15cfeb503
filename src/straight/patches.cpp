#include "straight/patches.hpp"

#include "base/size.hpp"
#include "base/union_find.hpp"
#include "graph/basics.hpp"
#include "straight/exact/crossings.hpp"

namespace uncross {
namespace {

void add_edges(const Graph& graph, const std::vector<int>& patch_of, const std::vector<VertexId>& local,
               std::vector<Patch>& patches) {
  const std::vector<EdgeId> first = first_parallels(graph);
  std::vector<Weight> sums(first.size(), 0);
  for (EdgeId e = 0; e < graph.edge_count(); ++e)
    sums[first[e]] = saturating_sum(sums[first[e]], graph.edges[e].weight);
  double heavy = 0;
  for (const Weight sum : sums) heavy = std::max(heavy, sum == kUncrossable ? 1e4 : 1e4 * static_cast<double>(sum));
  for (EdgeId e = 0; e < graph.edge_count(); ++e) {
    const Edge& edge = graph.edges[e];
    if (first[e] != e || edge.u == edge.v) continue;
    Patch& patch = patches[patch_of[edge.u]];
    patch.graph.edges.push_back(
        {local[edge.u], local[edge.v], sums[e] == kUncrossable ? sums[e] : std::min(sums[e], kMaxWeight)});
    patch.weights.push_back(sums[e] == kUncrossable ? heavy : static_cast<double>(sums[e]));
  }
}

// The pins get as fine a grid as leaves room for the other vertices around them.
void put_pins_on_grid(Patches& patches) {
  Patch& patch = patches.all[0];
  Box box;
  int free = 0;
  for (VertexId v = 0; v < patch.graph.vertices; ++v)
    patch.is_pinned[v] ? static_cast<void>(box.add(*patch.given[v])) : static_cast<void>(++free);
  const double extent = box.size() == Point() ? 1 : std::max(box.size().x, box.size().y);
  const double farthest = std::max({-box.low.x, -box.low.y, box.high.x, box.high.y, extent});
  const double finest = std::min(kGridReach / (extent * (1 + std::sqrt(free))), kLargestCoordinate / 4.0 / farthest);
  patches.decimals = static_cast<int>(std::floor(std::log10(finest)));
  const double scale = std::pow(10, patches.decimals);
  patch.lone_unit = scale * extent;
  patches.origin = nearest_on_grid(scale * between(box.low, box.high, 0.5));
  for (VertexId v = 0; v < patch.graph.vertices; ++v) {
    if (!patch.given[v]) continue;
    const Point exact = scale * *patch.given[v];
    patch.given[v] = (patch.is_pinned[v] ? as_point(nearest_on_grid(exact)) : exact) - as_point(patches.origin);
    patches.pins_are_rounded |= norm(*patch.given[v] + as_point(patches.origin) - exact) > 1e-14 * scale * farthest;
  }
}

void require_room_for_pins(const Patch& patch) {
  std::vector<VertexId> pinned;
  std::vector<VertexId> number(patch.graph.vertices, -1);
  std::vector<GridPoint> at;
  for (VertexId v = 0; v < patch.graph.vertices; ++v) {
    if (!patch.is_pinned[v]) continue;
    number[v] = size_of(pinned);
    pinned.push_back(patch.vertex_in_input[v]);
    at.push_back(nearest_on_grid(*patch.given[v]));
  }
  Graph among{.vertices = size_of(pinned), .edges = {}};
  for (const Edge& edge : patch.graph.edges) {
    if (patch.is_pinned[edge.u] && patch.is_pinned[edge.v]) among.edges.push_back({number[edge.u], number[edge.v]});
  }
  for (const auto& [vertex, with] : Canvas(among, at).clashes())
    throw PinClash{pinned[vertex], {pinned[with.u], pinned[with.v]}};
}

}  // namespace

Patches patches_of(const Graph& graph, const std::vector<std::optional<Point>>& given,
                   const std::vector<bool>& is_pinned) {
  UnionFind sets(graph.vertices);
  for (const Edge& edge : graph.edges) sets.unite(edge.u, edge.v);
  std::vector<Edge> links;  // between components with pins
  VertexId last_pin = -1;
  for (VertexId v = 0; v < graph.vertices; ++v) {
    if (is_pinned[v] && last_pin >= 0 && sets.unite(last_pin, v)) links.push_back({last_pin, v});
    if (is_pinned[v]) last_pin = v;
  }
  Patches patches;
  std::vector<int> patch_of(graph.vertices, -1);
  std::vector<VertexId> local(graph.vertices);
  if (last_pin >= 0) {
    patch_of[sets.find(last_pin)] = 0;
    patches.all.push_back({.has_pins = true});
  }
  for (VertexId v = 0; v < graph.vertices; ++v) {
    int& number = patch_of[sets.find(v)];
    if (number < 0) number = (patches.all.emplace_back(), size_of(patches.all) - 1);
    Patch& patch = patches.all[patch_of[v] = number];
    local[v] = patch.graph.vertices++;
    patch.vertex_in_input.push_back(v);
    patch.is_pinned.push_back(is_pinned[v]);
    patch.given.push_back(given[v]);
  }
  add_edges(graph, patch_of, local, patches.all);
  for (Patch& patch : patches.all) patch.connected = patch.graph;
  if (last_pin < 0) return patches;
  for (const Edge& link : links) patches.all[0].connected.edges.push_back({local[link.u], local[link.v]});
  put_pins_on_grid(patches);
  require_room_for_pins(patches.all[0]);
  return patches;
}

}  // namespace uncross
