#include "solver/upper/large/separators.hpp"

#include <algorithm>

#include "base/size.hpp"
#include "graph/blocks.hpp"
#include "graph/spqr_tree.hpp"

namespace uncross {

std::vector<bool> cut_vertices(const Graph& graph) {
  const Lists blocks = blocks_of(graph);
  std::vector<bool> is_cut(graph.vertices, false);
  std::vector<int> block_at(graph.vertices, -1);
  for (int block = 0; block < blocks.size() && blocks.size() > 1; ++block) {
    for (const EdgeId e : blocks[block]) {
      for (const VertexId end : {graph.edges[e].u, graph.edges[e].v}) {
        if (block_at[end] >= 0 && block_at[end] != block) is_cut[end] = true;
        block_at[end] = block;
      }
    }
  }
  return is_cut;
}

std::vector<bool> hinges(const Graph& graph) {
  constexpr int kLargePart = 8;  // edges
  const SpqrTree tree = spqr_tree(graph);
  std::vector<bool> is_hinge(graph.vertices, false);
  const auto mark = [&](EdgeId e) { is_hinge[tree.graph.edges[e].u] = is_hinge[tree.graph.edges[e].v] = true; };
  std::vector<int> nodes_of(tree.graph.edges.size(), 0);  // of a virtual edge: the two, combined by xor
  for (int node = 0; node < tree.skeletons.size(); ++node) {
    for (const EdgeId e : tree.skeletons[node]) nodes_of[e] ^= node;
  }
  struct Visit {
    int node = 0;
    EdgeId up = -1;
  };
  std::vector<Visit> order(1);
  std::vector<int> below(tree.skeletons.size(), 0);  // real edges
  for (int i = 0; i < size_of(order); ++i) {
    const auto [node, up] = order[i];
    const bool is_long_cycle = tree.kinds[node] == SpqrTree::Kind::kSeries && tree.skeletons.length(node) >= kLargePart;
    for (const EdgeId e : tree.skeletons[node]) {
      if (is_long_cycle) mark(e);
      if (e < graph.edge_count()) {
        ++below[node];
      } else if (e != up) {
        order.push_back({nodes_of[e] ^ node, e});
      }
    }
  }
  for (int i = size_of(order) - 1; i > 0; --i) {
    const auto [node, up] = order[i];
    below[nodes_of[up] ^ node] += below[node];
    if (std::min(below[node], graph.edge_count() - below[node]) >= kLargePart) mark(up);
  }
  return is_hinge;
}

}  // namespace uncross
