#include "graph/spqr_tree.hpp"

#include <gtest/gtest.h>

#include <algorithm>

#include "base/union_find.hpp"
#include "graph/basics.hpp"
#include "graph/blocks.hpp"
#include "support/graphs.hpp"

namespace uncross::test {
namespace {

bool is_connected_without(const Graph& graph, VertexId a, VertexId b) {
  UnionFind sets(graph.vertices);
  int components = graph.vertices - (a == b ? 1 : 2);
  for (const Edge& edge : graph.edges) components -= !edge.has(a) && !edge.has(b) && sets.unite(edge.u, edge.v) ? 1 : 0;
  return components <= 1;
}

bool survives_losing_two(const Graph& graph) {
  for (VertexId a = 0; a < graph.vertices; ++a) {
    for (VertexId b = 0; b < a; ++b) {
      if (!is_connected_without(graph, a, b)) return false;
    }
  }
  return true;
}

void expect_skeleton(const Graph& skeleton, SpqrTree::Kind kind) {
  EXPECT_GE(skeleton.edge_count(), 3);
  EXPECT_EQ(skeleton.vertices == 2, kind == SpqrTree::Kind::kParallel);
  if (kind == SpqrTree::Kind::kParallel) return;
  EXPECT_EQ(blocks_of(skeleton).size(), 1);
  EXPECT_EQ(skeleton.edge_count() == skeleton.vertices, kind == SpqrTree::Kind::kSeries);
  if (kind == SpqrTree::Kind::kSeries) return;
  EXPECT_TRUE(survives_losing_two(skeleton));
  const std::vector<EdgeId> first = first_parallels(skeleton);
  for (EdgeId e = 0; e < skeleton.edge_count(); ++e) EXPECT_EQ(first[e], e);
}

// These properties define the SPQR tree.
void expect_spqr_tree(const Graph& block) {
  const SpqrTree tree = spqr_tree(block);
  SubgraphMaker maker(tree.graph);
  std::vector<std::vector<int>> nodes_of(tree.graph.edges.size());
  int vertices = 2;
  for (int node = 0; node < tree.skeletons.size(); ++node) {
    const Graph skeleton = maker.make(tree.skeletons[node]).graph;
    expect_skeleton(skeleton, tree.kinds[node]);
    vertices += skeleton.vertices - 2;
    for (const EdgeId e : tree.skeletons[node]) nodes_of[e].push_back(node);
  }
  EXPECT_EQ(vertices, block.vertices);
  UnionFind joined(tree.skeletons.size());
  int links = 0;
  for (EdgeId e = 0; e < tree.graph.edge_count(); ++e) {
    const std::vector<int>& nodes = nodes_of[e];
    ASSERT_TRUE(e < block.edge_count() ? nodes.size() == 1 : nodes.empty() || nodes.size() == 2);
    if (nodes.size() < 2) continue;
    links += joined.unite(nodes[0], nodes[1]) ? 1 : 1000;
    EXPECT_TRUE(tree.kinds[nodes[0]] != tree.kinds[nodes[1]] || tree.kinds[nodes[0]] == SpqrTree::Kind::kRigid);
  }
  EXPECT_EQ(links, tree.skeletons.size() - 1);
}

TEST(Blocks, AreTwoConnectedAndMaximal) {
  Rng rng(1);
  for (int trial = 0; trial < 500; ++trial) {
    const Graph graph = random_messy(14, 10 + rng.below(10), rng);
    const Lists blocks = blocks_of(graph);
    SubgraphMaker maker(graph);
    UnionFind forest(graph.vertices + blocks.size());
    for (int b = 0; b < blocks.size(); ++b) {
      const Subgraph block = maker.make(blocks[b]);
      for (VertexId v = 0; v < block.graph.vertices; ++v) {
        EXPECT_TRUE(is_connected_without(block.graph, v, v));
        EXPECT_TRUE(forest.unite(block.vertex_in_parent[v], graph.vertices + b)) << "blocks form a cycle";
      }
    }
    EXPECT_EQ(std::ssize(blocks.items()),
              std::count_if(graph.edges.begin(), graph.edges.end(), [](Edge e) { return e.u != e.v; }));
  }
}

TEST(SpqrTree, HasItsDefiningPropertiesOnRandomBlocks) {
  Rng rng(2);
  for (int trial = 0; trial < 4000; ++trial) {
    SCOPED_TRACE(trial);
    const int vertices = 4 + rng.below(20);
    const Graph graph = random_simple(vertices, vertices + rng.below(vertices), rng);
    const Lists blocks = blocks_of(graph);
    for (int b = 0; b < blocks.size(); ++b) {
      if (blocks.length(b) >= 3) expect_spqr_tree(SubgraphMaker(graph).make(blocks[b]).graph);
    }
  }
}

TEST(SpqrTree, HasItsDefiningPropertiesOnNestedNetworks) {
  Rng rng(3);
  const std::vector<Graph> networks{named("C3"),   named("C5"),     named("K4"),
                                    named("K3,3"), named("K1,1,3"), named("C3xP2")};
  for (int trial = 0; trial < 2000; ++trial) {
    SCOPED_TRACE(trial);
    Graph graph = networks[rng.below(6)];
    for (int step = rng.below(12); step > 0; --step) {
      const EdgeId edge = rng.below(graph.edge_count());
      const Edge replaced = graph.edges[edge];
      graph = with_network(graph, edge, relabelled(networks[rng.below(6)], rng));
      if (rng.below(3) == 0) graph.edges.push_back(replaced);
    }
    expect_spqr_tree(relabelled(graph, rng));
  }
}

}  // namespace
}  // namespace uncross::test
