#include "solver/reduce/core_groups.hpp"

#include <vector>

#include "base/size.hpp"
#include "base/union_find.hpp"
#include "graph/basics.hpp"
#include "graph/planarity.hpp"
#include "graph/spqr_tree.hpp"

namespace uncross {
namespace {

// Prunes planar leaves from an SPQR tree until every leaf is non-planar, uniting the edges that collapse.
class Pruner {
 public:
  Pruner(const Graph& simple, const Stop& stop)
      : tree_(spqr_tree(simple, stop)),
        groups_(tree_.graph.edge_count()),
        nodes_of_(tree_.graph.edges.size(), 0),
        is_link_(tree_.graph.edges.size(), false),
        links_(tree_.kinds.size(), 0) {
    for (int node = 0; node < size_of(links_); ++node) {
      for (const EdgeId e : tree_.skeletons[node]) {
        if (e < simple.edge_count()) continue;
        is_link_[e] = true;
        nodes_of_[e] ^= node;
        ++links_[node];
      }
    }
    stop.check();
    prune();
    merge_within_nodes();
  }

  int group_of(EdgeId e) { return groups_.find(e); }

 private:
  void prune() {
    SubgraphMaker maker(tree_.graph);
    std::vector<int> leaves;
    for (int node = 0; node < size_of(links_); ++node) {
      if (links_[node] == 1) leaves.push_back(node);
    }
    while (!leaves.empty()) {
      const int node = leaves.back();
      leaves.pop_back();
      const auto skeleton = tree_.skeletons[node];
      if (links_[node] == 0) continue;
      if (tree_.kinds[node] == SpqrTree::Kind::kRigid && !is_planar(maker.make(skeleton).graph)) continue;
      for (const EdgeId e : skeleton) {
        groups_.unite(e, skeleton.front());
        if (!is_link_[e]) continue;
        is_link_[e] = false;
        if (--links_[nodes_of_[e] ^ node] == 1) leaves.push_back(nodes_of_[e] ^ node);
      }
    }
  }

  // In the polygons and bonds that remain, neighbouring edges that lead to no other node are in series or parallel.
  void merge_within_nodes() {
    std::vector<EdgeId> seen(tree_.graph.vertices, -1);
    for (int node = 0; node < size_of(links_); ++node) {
      if (tree_.kinds[node] == SpqrTree::Kind::kRigid) continue;
      for (const EdgeId e : tree_.skeletons[node]) {
        if (is_link_[e]) continue;
        for (const VertexId end : {tree_.graph.edges[e].u, tree_.graph.edges[e].v}) {
          if (seen[end] >= 0) groups_.unite(e, seen[end]);
          seen[end] = e;
        }
      }
      for (const EdgeId e : tree_.skeletons[node]) seen[tree_.graph.edges[e].u] = seen[tree_.graph.edges[e].v] = -1;
    }
  }

  SpqrTree tree_;
  UnionFind groups_;
  std::vector<int> nodes_of_;  // the XOR of the two nodes of a virtual edge
  std::vector<bool> is_link_;  // a virtual edge between two nodes that are not pruned
  std::vector<int> links_;     // their number in each node
};

}  // namespace

Lists core_groups(const Graph& block, const Stop& stop) {
  const std::vector<EdgeId> first = first_parallels(block);
  Graph simple{.vertices = block.vertices, .edges = {}};
  std::vector<EdgeId> in_simple(block.edges.size());
  for (EdgeId e = 0; e < block.edge_count(); ++e) {
    in_simple[e] = first[e] == e ? simple.edge_count() : in_simple[first[e]];
    if (first[e] == e) simple.edges.push_back(block.edges[e]);
  }
  stop.check();
  Pruner pruner(simple, stop);
  std::vector<int> number;
  int groups = 0;
  const auto group_of = [&](EdgeId e) {
    const int root = pruner.group_of(in_simple[e]);
    if (root >= size_of(number)) number.resize(root + 1, -1);
    if (number[root] < 0) number[root] = groups++;
    return number[root];
  };
  for (EdgeId e = 0; e < block.edge_count(); ++e) group_of(e);
  return Lists::grouped(groups, block.edge_count(), group_of);
}

}  // namespace uncross
