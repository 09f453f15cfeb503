#include "solver/reduce/reduction.hpp"

#include <stdexcept>
#include <utility>

#include "graph/blocks.hpp"
#include "graph/planarity.hpp"
#include "solver/reduce/core_groups.hpp"

namespace uncross {
namespace {

constexpr int kManyEdges = 50'000;  // smaller graphs are reduced in no time, and always get a drawing
constexpr int kGroupsBetweenClocks = 1024;

// For each vertex of the block, its number in the core: it has one if edges of two groups meet there.
std::vector<VertexId> number_core_vertices(const Subgraph& block, const Lists& groups, Core& core) {
  std::vector<int> first_group(block.graph.vertices, -1);
  std::vector<VertexId> in_core(block.graph.vertices, -1);
  for (int group = 0; group < groups.size(); ++group) {
    for (const EdgeId e : groups[group]) {
      for (const VertexId end : {block.graph.edges[e].u, block.graph.edges[e].v}) {
        if (first_group[end] < 0) first_group[end] = group;
        if (first_group[end] == group || in_core[end] >= 0) continue;
        in_core[end] = core.graph.vertices++;
        core.vertex_in_input.push_back(block.vertex_in_parent[end]);
      }
    }
  }
  return in_core;
}

Core make_core(const Subgraph& block, std::span<DartId> clockwise, const Stop& stop) {
  const Lists groups = core_groups(block.graph, stop);
  Core core;
  const std::vector<VertexId> in_core = number_core_vertices(block, groups, core);
  SubgraphMaker maker(block.graph);
  core.bundles.reserve(groups.size());
  std::vector<VertexId> ends;
  for (int group = 0; group < groups.size(); ++group) {
    if (group % kGroupsBetweenClocks == 0) stop.check();
    Subgraph network = maker.make(groups[group]);
    ends.clear();
    for (VertexId& v : network.vertex_in_parent) {
      if (in_core[v] >= 0) ends.push_back(in_core[v]);
      v = block.vertex_in_parent[v];
    }
    for (EdgeId& e : network.edge_in_parent) e = block.edge_in_parent[e];
    if (ends.size() != 2) throw std::logic_error("a bundle must have two terminals");
    core.bundles.push_back(
        make_bundle(std::move(network), core.vertex_in_input[ends[0]], core.vertex_in_input[ends[1]], clockwise));
    core.graph.edges.push_back({ends[0], ends[1], core.bundles.back().weight});
  }
  return core;
}

}  // namespace

Reduction reduce(const Graph& graph, const Stop& deadline) {
  Reduction result;
  if (auto embedding = plane_embedding(graph)) {
    result.clockwise = std::move(*embedding);
    return result;
  }
  result.clockwise.resize(2 * graph.edges.size());
  const Stop stop = graph.edge_count() > kManyEdges ? deadline : Stop();
  stop.check();
  const Lists blocks = blocks_of(graph);
  SubgraphMaker maker(graph);
  std::vector<bool> in_core(graph.edges.size(), false);
  for (int b = 0; b < blocks.size(); ++b) {
    if (blocks.length(b) == 1) continue;
    stop.check();
    const Subgraph block = maker.make(blocks[b]);
    if (blocks.length(b) < graph.edge_count() && is_planar(block.graph)) continue;
    result.cores.push_back(make_core(block, result.clockwise, stop));
    for (const EdgeId e : blocks[b]) in_core[e] = true;
  }

  std::vector<EdgeId> rest;
  for (EdgeId e = 0; e < graph.edge_count(); ++e) {
    if (!in_core[e]) rest.push_back(e);
  }
  const Subgraph planar = maker.make(rest);
  const std::vector<DartId> next = plane_embedding(planar.graph).value();
  for (DartId dart = 0; dart < static_cast<int>(next.size()); ++dart) {
    result.clockwise[planar.in_parent(dart)] = planar.in_parent(next[dart]);
  }
  return result;
}

}  // namespace uncross
