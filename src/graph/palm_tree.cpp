#include "graph/palm_tree.hpp"

#include <algorithm>

#include "base/size.hpp"
#include "graph/basics.hpp"

namespace uncross {
namespace {

void lower(PalmTree::Node& node, VertexId reached) {
  if (reached < node.low1) {
    node.low2 = node.low1;
    node.low1 = reached;
  } else if (reached > node.low1) {
    node.low2 = std::min(node.low2, reached);
  }
}

// The tree with its vertices numbered in preorder.
PalmTree first_search(const Graph& graph) {
  const Lists darts = darts_by_tail(graph);
  PalmTree tree;
  tree.arcs.resize(graph.edges.size());
  tree.nodes.reserve(graph.vertices);
  tree.nodes.push_back({.original = 0});
  std::vector<VertexId> number(graph.vertices, -1);
  std::vector<int> position(graph.vertices, 0);
  number[0] = 0;
  for (VertexId v = 0; v >= 0;) {
    const PalmTree::Node node = tree.nodes[v];
    if (position[v] == darts.length(node.original)) {
      v = node.parent;
      if (v < 0) break;
      tree.nodes[v].size += node.size;
      lower(tree.nodes[v], node.low1);
      lower(tree.nodes[v], node.low2);
      continue;
    }
    const DartId dart = darts[node.original][position[v]++];
    PalmTree::Arc& arc = tree.arcs[edge_of(dart)];
    if (arc.from >= 0) continue;
    VertexId& w = number[graph.head(dart)];
    arc.from = v;
    if (w < 0) {
      w = size_of(tree.nodes);
      tree.nodes.push_back(
          {.original = graph.head(dart), .parent = v, .tree_arc = edge_of(dart), .low1 = w, .low2 = w});
      v = w;
    } else {
      lower(tree.nodes[v], w);
    }
    arc.to = w;
  }
  return tree;
}

Lists by_source(const PalmTree& tree, std::span<const EdgeId> order) {
  Lists out = Lists::grouped(size_of(tree.nodes), size_of(order), [&](int i) { return tree.arcs[order[i]].from; });
  for (VertexId v = 0; v < out.size(); ++v) {
    for (int& item : out[v]) item = order[item];
  }
  return out;
}

// Marks the paths, lists the fronds, and returns the final number of each vertex.
std::vector<VertexId> second_search(PalmTree& tree) {
  std::vector<VertexId> number(tree.nodes.size(), 0);
  std::vector<int> position(tree.nodes.size(), 0);
  int unnumbered = size_of(tree.nodes);
  bool new_path = true;
  for (VertexId v = 0; v >= 0;) {
    if (position[v] == tree.out.length(v)) {
      v = tree.nodes[v].parent;
      --unnumbered;
      continue;
    }
    const EdgeId e = tree.out[v][position[v]++];
    const VertexId w = tree.arcs[e].to;
    tree.arcs[e].starts_path = new_path;
    new_path = w < v;
    if (w < v) {
      tree.fronds.push_back(e);
    } else {
      number[w] = unnumbered - tree.nodes[w].size;
      v = w;
    }
  }
  return number;
}

}  // namespace

PalmTree palm_tree(const Graph& graph, const Stop& stop) {
  PalmTree tree = first_search(graph);
  stop.check();
  const Lists by_rank = Lists::grouped(3 * graph.vertices, graph.edge_count(), [&](EdgeId e) {
    const PalmTree::Arc& arc = tree.arcs[e];
    if (arc.to < arc.from) return 3 * arc.to + 1;
    return 3 * tree.nodes[arc.to].low1 + (tree.nodes[arc.to].low2 < arc.from ? 0 : 2);
  });
  tree.out = by_source(tree, by_rank.items());
  const std::vector<VertexId> number = second_search(tree);

  std::vector<PalmTree::Node> nodes(tree.nodes.size());
  for (VertexId v = 0; v < graph.vertices; ++v) {
    PalmTree::Node& node = nodes[number[v]] = tree.nodes[v];
    if (node.parent >= 0) node.parent = number[node.parent];
    node.low1 = number[node.low1];
    node.low2 = number[node.low2];
  }
  tree.nodes = std::move(nodes);
  for (PalmTree::Arc& arc : tree.arcs) {
    arc.from = number[arc.from];
    arc.to = number[arc.to];
  }
  tree.out = by_source(tree, by_rank.items());
  return tree;
}

}  // namespace uncross
