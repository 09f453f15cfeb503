#include "solver/reduce/reduction.hpp"

#include <gtest/gtest.h>

#include <algorithm>

#include "graph/planarization.hpp"
#include "solver/reduce/lift.hpp"
#include "solver/upper/book_drawing.hpp"
#include "support/graphs.hpp"
#include "support/oracle.hpp"

namespace uncross::test {
namespace {

TEST(Reduction, APlanarNetworkBecomesOneEdgeOfItsMinimumCut) {
  // The octahedron is 4-edge-connected, so three paths remain between the ends of a removed edge.
  Rng rng(1);
  const Graph graph = relabelled(subdivided(with_network(named("K5"), 0, named("K2,2,2")), rng), rng);
  const Reduction reduction = reduce(graph);
  ASSERT_EQ(reduction.cores.size(), 1);
  std::vector<Weight> weights;
  for (const Edge& edge : reduction.cores[0].graph.edges) weights.push_back(edge.weight);
  std::sort(weights.begin(), weights.end());
  EXPECT_EQ(weights, (std::vector<Weight>{1, 1, 1, 1, 1, 1, 1, 1, 1, 3}));
}

TEST(Reduction, AnUncrossablePathMakesItsBundleUncrossable) {
  Graph diamond = named("K4");
  for (Edge& edge : diamond.edges) edge.weight = edge.has(2) ? kUncrossable : 1;
  const Graph core = reduce(with_network(named("K3,3"), 0, diamond)).cores.at(0).graph;
  EXPECT_EQ(core.edge_count(), 9);
  EXPECT_EQ(std::count_if(core.edges.begin(), core.edges.end(), [](Edge e) { return !e.crossable(); }), 1);
}

TEST(Reduction, ANonPlanarNetworkStays) {
  EXPECT_EQ(reduce(with_network(named("K5"), 0, named("K5"))).cores.at(0).graph.edge_count(), 18);
}

TEST(Lift, AnyDrawingOfTheCoresLiftsAtTheSameCost) {
  Rng rng(2);
  const std::vector<Graph> networks{named("C4"), named("K4"), named("K2,2,2"), named("P3xP3"), named("K3,3")};
  for (int trial = 0; trial < 300; ++trial) {
    SCOPED_TRACE(trial);
    Graph graph = disjoint_union(random_messy(8, 17, rng), random_messy(7, 12, rng));
    graph.edges.push_back({0, graph.vertices - 1});
    for (int step = 0; step < 8; ++step) {
      graph = with_network(graph, rng.below(graph.edge_count()), relabelled(networks[rng.below(5)], rng));
    }
    for (Edge& edge : graph.edges) edge.weight = 1 + rng.below(3);
    graph = relabelled(graph, rng);
    const Reduction reduction = reduce(graph);
    std::vector<Drawing> drawings;
    Cost cost = 0;
    for (const Core& core : reduction.cores)
      cost += cost_of(core.graph, drawings.emplace_back(BookDrawing(core.graph).drawing()));
    expect_drawing(graph, lift(graph, reduction, drawings), cost);
  }
}

}  // namespace
}  // namespace uncross::test
