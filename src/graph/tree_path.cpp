#include "graph/tree_path.hpp"

#include <algorithm>

#include "base/size.hpp"
#include "graph/spqr_tree.hpp"

namespace uncross {
namespace {

class TreeWalk {
 public:
  explicit TreeWalk(const Graph& block)
      : tree_(spqr_tree(block)), real_edges_(block.edge_count()), nodes_of_(tree_.graph.edges.size(), 0) {
    for (int node = 0; node < tree_.skeletons.size(); ++node) {
      for (const EdgeId e : tree_.skeletons[node]) nodes_of_[e] ^= node;
    }
  }

  std::vector<Stage> stages(const std::vector<bool>& is_source, const std::vector<bool>& is_target) {
    int node = search(is_source, is_target);
    std::vector<Stage> result;
    SubgraphMaker maker(tree_.graph);
    for (EdgeId exit = -1;; exit = entry_[node], node ^= nodes_of_[exit]) {
      if (tree_.kinds[node] != SpqrTree::Kind::kParallel) result.push_back(stage(node, exit, maker));
      if (entry_[node] < 0) break;
    }
    std::reverse(result.begin(), result.end());
    return result;
  }

 private:
  static constexpr EdgeId kUnreached = -2;

  [[nodiscard]] bool holds(int node, const std::vector<bool>& marked) const {
    return std::ranges::any_of(tree_.skeletons[node], [&](EdgeId e) {
      return marked[tree_.graph.edges[e].u] || marked[tree_.graph.edges[e].v];
    });
  }

  // Returns the node with a target that is nearest to one with a source. Parallel nodes are never ends of the path.
  int search(const std::vector<bool>& is_source, const std::vector<bool>& is_target) {
    entry_.assign(tree_.kinds.size(), kUnreached);
    std::vector<int> queue;
    for (int node = 0; node < tree_.skeletons.size(); ++node) {
      if (tree_.kinds[node] == SpqrTree::Kind::kParallel || !holds(node, is_source)) continue;
      entry_[node] = -1;
      queue.push_back(node);
    }
    for (std::size_t next = 0;; ++next) {
      const int node = queue[next];
      if (tree_.kinds[node] != SpqrTree::Kind::kParallel && holds(node, is_target)) return node;
      for (const EdgeId e : tree_.skeletons[node]) {
        if (e < real_edges_ || entry_[nodes_of_[e] ^ node] != kUnreached) continue;
        entry_[nodes_of_[e] ^ node] = e;
        queue.push_back(nodes_of_[e] ^ node);
      }
    }
  }

  Stage stage(int root, EdgeId exit, SubgraphMaker& maker) const {
    Stage result;
    std::vector<EdgeId> edges;
    for (std::vector<std::pair<int, EdgeId>> pending{{root, -1}}; !pending.empty();) {
      const auto [node, from] = pending.back();
      pending.pop_back();
      for (const EdgeId e : tree_.skeletons[node]) {
        if (e == entry_[root]) result.entry = size_of(edges);
        if (e == exit) result.exit = size_of(edges);
        if (e < real_edges_ || e == entry_[root] || e == exit) {
          edges.push_back(e);
        } else if (e != from) {
          pending.emplace_back(nodes_of_[e] ^ node, e);
        }
      }
    }
    result.part = maker.make(edges);
    return result;
  }

  SpqrTree tree_;
  int real_edges_;
  std::vector<int> nodes_of_;  // for a virtual edge, the exclusive or of its two nodes
  std::vector<EdgeId> entry_;  // for each node, the virtual edge by which the search came
};

}  // namespace

std::vector<Stage> stages_between(const Graph& block, const std::vector<bool>& is_source,
                                  const std::vector<bool>& is_target) {
  return TreeWalk(block).stages(is_source, is_target);
}

}  // namespace uncross
