#include <gtest/gtest.h>

#include "graph/basics.hpp"
#include "graph/planarity.hpp"
#include "solver/reduce/reduction.hpp"
#include "solver/upper/annealer.hpp"
#include "solver/upper/book_drawing.hpp"
#include "solver/upper/minor/tree_annealer.hpp"
#include "solver/upper/planar_subgraph.hpp"
#include "support/graphs.hpp"
#include "support/oracle.hpp"

namespace uncross::test {
namespace {

Graph random_core(int vertices, int edges, Rng& rng) {
  for (;;) {
    Graph graph = random_simple(vertices, edges, rng);
    for (Edge& edge : graph.edges) edge.weight = 1 + rng.below(4);
    if (const Reduction reduction = reduce(graph); !reduction.cores.empty()) return reduction.cores[0].graph;
  }
}

TEST(BookDrawing, IsInThePlaneAndCostsWhatItCounted) {
  Rng rng(1);
  for (int trial = 0; trial < 200; ++trial) {
    const Graph graph = random_core(6 + rng.below(14), 40, rng);
    const BookDrawing book(graph);
    EXPECT_EQ(std::ssize(book.drawing().crossings), book.crossing_count());
    expect_drawing(graph, book.drawing(), book.cost());
  }
}

TEST(BookDrawing, MeetsHillsFormulaOnCompleteGraphs) {
  for (int n = 5; n < 20; ++n) {
    EXPECT_EQ(BookDrawing(named("K" + std::to_string(n))).cost(),
              (n / 2) * ((n - 1) / 2) * ((n - 2) / 2) * ((n - 3) / 2) / 4);
  }
}

TEST(PlaneMap, KeepsItsCostAndItsEmbeddingThroughRandomMoves) {
  Rng rng(2);
  for (int trial = 0; trial < 40; ++trial) {
    const Graph graph = random_core(14, 32, rng);
    const Lists darts = darts_by_tail(graph);
    const PlanarSubgraph start = planar_subgraph(graph, rng.permutation(graph.edge_count()), trial % 2 * 1000, Stop());
    PlaneMap map(graph);
    Router router(graph, rng);
    map.reset(start.edges, start.clockwise);
    for (const EdgeId e : start.left_out) router.insert_edge(map, 2 * e + rng.below(2));
    for (int move = 0; move < 40; ++move) {
      const auto star = darts[rng.below(graph.vertices)];
      const double before = map.cost();
      const bool greedy = move % 2 == 0;
      router.move_star(map, star, greedy ? kFrozen : 50, greedy ? 0 : 1e9);
      EXPECT_TRUE(!greedy || map.cost() <= before);
      expect_drawing(graph, map.drawing(), static_cast<Cost>(map.cost()));
    }
  }
}

TEST(PlanarSubgraph, WithEnoughTestsHasNoRoomForAnotherEdge) {
  Rng rng(5);
  for (int trial = 0; trial < 40; ++trial) {
    const Graph graph = random_core(20, 40 + trial, rng);
    const PlanarSubgraph found = planar_subgraph(graph, rng.permutation(graph.edge_count()), INT64_MAX, Stop());
    EXPECT_EQ(found.edges.size() + found.left_out.size(), graph.edges.size());
    Graph kept{.vertices = graph.vertices};
    for (const EdgeId e : found.edges) kept.edges.push_back(graph.edges[e]);
    EXPECT_TRUE(is_planar(kept));
    for (const EdgeId e : found.left_out) {
      kept.edges.push_back(graph.edges[e]);
      EXPECT_FALSE(is_planar(kept));
      kept.edges.pop_back();
    }
  }
}

TEST(Annealer, ReachesPublishedValues) {
  Rng rng(3);
  for (const auto& [name, value] : {std::pair{"K9", 36}, {"K6,6", 36}, {"C5xC5", 15}, {"Q4", 8}, {"GP(10,3)", 6}}) {
    const Graph graph = relabelled(named(name), rng);
    Incumbent incumbent(graph);
    Annealer(graph, incumbent, 1).run(2'000'000, Stop());
    EXPECT_EQ(incumbent.cost(), value) << name;
  }
}

// A share of a time limit can end in the middle of a fresh start, and the work goes on in the next share.
TEST(Annealer, GoesOnAfterItWasStopped) {
  const Graph graph = named("GP(10,3)");
  const std::vector<bool> splittable(graph.vertices, true);
  Incumbent incumbent(graph);
  BestExpansion best;
  Annealer plain(graph, incumbent, 1);
  plain.work_alone();
  TreeAnnealer minor(graph, best, 1, splittable);
  Rng rng(4);
  for (int slice = 0; slice < 2000; ++slice) {
    const Stop stop = rng.below(2) == 0 ? Stop() : Stop(0, nullptr);
    plain.run(1, stop);
    minor.run(1, stop);
  }
  expect_drawing(graph, incumbent.take().value(), 6);
  EXPECT_EQ(best.cost(), 6);  // splitting does not help a cubic graph
}

// A sweep moves each of the three large stars through tens of thousands of faces.
TEST(Annealer, YieldsWithinASweepThatIsFarLongerThanItsSlice) {
  const Graph graph = named("K3,200");
  Incumbent incumbent(graph);
  Annealer annealer(graph, incumbent, 1);
  annealer.run(0, Stop());
  const std::int64_t before = annealer.work();
  annealer.run(1000, Stop());
  EXPECT_LT(annealer.work() - before, 10'000'000);
  EXPECT_GE(incumbent.cost(), 100 * 99);  // Zarankiewicz
}

}  // namespace
}  // namespace uncross::test
