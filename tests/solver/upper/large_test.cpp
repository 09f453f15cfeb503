#include <gtest/gtest.h>

#include <list>
#include <thread>

#include "graph/basics.hpp"
#include "graph/blocks.hpp"
#include "solver/reduce/reduction.hpp"
#include "solver/upper/book_drawing.hpp"
#include "solver/upper/core_drawer.hpp"
#include "solver/upper/large/coarsening.hpp"
#include "solver/upper/large/descent.hpp"
#include "solver/upper/large/lanes.hpp"
#include "solver/upper/large/separators.hpp"
#include "support/graphs.hpp"
#include "support/oracle.hpp"

namespace uncross::test {
namespace {

// Sparse or dense, with weights.
Graph some_large_core(Rng& rng) {
  for (;;) {
    const int vertices = 25 + rng.below(25);
    Graph graph = random_simple(vertices, vertices * (3 + rng.below(3)) / 2, rng);
    for (Edge& edge : graph.edges) edge.weight = 1 + rng.below(3);
    const Reduction reduction = reduce(graph);
    if (!reduction.cores.empty() && reduction.cores[0].graph.vertices >= 12) return reduction.cores[0].graph;
  }
}

// Each step is so many rows down and columns to the right.
Graph lattice_of(int rows, int columns, std::initializer_list<std::pair<int, int>> steps) {
  Graph graph{.vertices = rows * columns};
  for (VertexId v = 0; v < graph.vertices; ++v) {
    for (const auto& [down, right] : steps) {
      const int column = v % columns + right;
      if (v / columns + down < rows && column >= 0 && column < columns)
        graph.edges.push_back({v, v + down * columns + right});
    }
  }
  return graph;
}

Graph kings_graph(int rows, int columns) { return lattice_of(rows, columns, {{0, 1}, {1, 0}, {1, 1}, {1, -1}}); }

Cost cost_after_descent(const Graph& graph, double effort, Rng& rng) {
  const Graph shuffled = relabelled(graph, rng);
  Descent descent(shuffled, {.effort = effort, .heat = 0.5}, rng.next());
  while (!descent.run(20'000, Stop())) {
  }
  const Drawing drawing = descent.take().value();
  expect_drawing(shuffled, drawing, cost_of(shuffled, drawing));
  return cost_of(shuffled, drawing);
}

TEST(Levels, StayTwoConnectedAndUnfoldIntoDrawings) {
  Rng rng(1);
  for (int trial = 0; trial < 60; ++trial) {
    const Graph graph = trial == 0 ? named("K3,40") : some_large_core(rng);
    const Level level = coarsen(graph, std::vector<int>(graph.vertices, 1), rng);
    EXPECT_LT(level.graph.vertices, graph.vertices);
    EXPECT_EQ(blocks_of(level.graph).size(), 1);
    const Drawing coarse = BookDrawing(level.graph).drawing();
    const Drawing fine = unfold(graph, level, coarse);
    expect_drawing(graph, fine, cost_of(graph, fine));
    EXPECT_GE(cost_of(graph, fine), cost_of(level.graph, coarse));
  }
}

TEST(Levels, OfAHypercubeAreHypercubes) {
  Rng rng(2);
  const Graph cube = relabelled(named("Q6"), rng);
  const Level level = coarsen(cube, std::vector<int>(cube.vertices, 1), rng);
  EXPECT_EQ(level.graph.vertices, 32);
  EXPECT_EQ(level.graph.edge_count(), 80);
}

TEST(Separators, AreTheRungsInTheMiddleOfALadder) {
  const std::vector<bool> is_hinge = hinges(lattice_of(20, 2, {{0, 1}, {1, 0}}));
  EXPECT_TRUE(is_hinge[20] && is_hinge[21]);
  EXPECT_FALSE(is_hinge[0] || is_hinge[2] || is_hinge[39]);
  EXPECT_EQ(std::ranges::count(hinges(kings_graph(20, 3)), true), 0);
  EXPECT_EQ(cut_vertices(parsed("0 1\n1 2\n2 0\n2 3\n")), (std::vector{false, false, true, false}));
}

// Several windows are out at once, and come back in any order.
TEST(Quilt, StaysADrawingThatGainsWhatItsWindowsGain) {
  Rng rng(3);
  int with_holes = 0;
  for (int trial = 0; trial < 25; ++trial) {
    const Graph graph = some_large_core(rng);
    const Drawing start = BookDrawing(graph).drawing();
    Quilt quilt(graph, start);
    auto cost = static_cast<double>(cost_of(graph, start));
    for (int round = 0; round < 6; ++round) {
      std::list<Redrawing> out;
      for (std::optional<ArcId> seed; out.size() < 4 && (seed = quilt.next_seed());) {
        const int arcs = 8 + rng.below(20 << 2 * out.size());  // a later window may surround an earlier one
        out.emplace_front(quilt.cut(*seed, arcs), Redrawing::Plan{.work_per_arc = 30, .heat = 2}, rng);
      }
      if (rng.below(2) == 0) out.reverse();
      for (Redrawing& run : out) {
        if (!run.run(rng.below(10'000), Stop())) run.break_off();
        quilt.sew(run.window, run.best());
        cost -= run.gain();
        with_holes += run.window.graph.vertices > run.window.movable + size_of(run.window.exits) + 1 ? 1 : 0;
      }
      expect_drawing(graph, quilt.drawing(), static_cast<Cost>(cost));
    }
    EXPECT_LT(cost, cost_of(graph, start));
  }
  EXPECT_GT(with_holes, 0);
}

// The bounds are the drawings that the graphs are made from.
TEST(Descent, FindsTheShapeOfAMeshUnderAnyLabels) {
  Rng rng(4);
  Graph grid = lattice_of(40, 40, {{0, 1}, {1, 0}});
  for (int i = 0; i < 7; ++i) grid.edges.push_back({(4 + 5 * i) * 41, (4 + 5 * i) * 41 + 42});  // each crosses one edge
  EXPECT_LE(cost_after_descent(grid, 20, rng), 7);
  EXPECT_LE(cost_after_descent(kings_graph(25, 25), 20, rng), 24 * 24);
  EXPECT_LE(cost_after_descent(named("C20xC30"), 60, rng), 18 * 30 * 11 / 10);
}

TEST(Descent, LeavesNoTwistInANarrowStrip) {
  Rng rng(5);
  Graph strip = lattice_of(200, 6, {{0, 1}, {1, 0}});
  for (int row = 5; row < 200; row += 10) strip.edges.push_back({6 * row + 2, 6 * row + 15});
  for (int trial = 0; trial < 3; ++trial) EXPECT_LE(cost_after_descent(strip, 60, rng), 20);
}

TEST(Descent, EndsAtOnceAfterTheStopWithADrawingOrWithNone) {
  const Graph graph = kings_graph(12, 12);
  int drawings = 0;
  for (const int work : {0, 10'000, 60'000, 100'000}) {
    Descent descent(graph, {.effort = 100, .heat = 1}, 1);
    descent.run(work, Stop());
    EXPECT_TRUE(descent.run(1, Stop(0, nullptr)));
    if (const auto drawing = descent.take()) {
      expect_drawing(graph, *drawing, cost_of(graph, *drawing));
      ++drawings;
    }
  }
  EXPECT_GT(drawings, 0);
}

TEST(CoreDrawer, ThreadsImproveOneDrawingTogether) {
  Rng rng(6);
  const Graph graph = reduce(random_simple(200, 340, rng)).cores.at(0).graph;
  Incumbent incumbent(graph);
  CoreDrawer drawer(graph, incumbent, 3, 1);
  drawer.work_alone();
  drawer.start(Stop());
  const Cost first = incumbent.cost();
  {
    std::vector<std::jthread> threads;
    threads.reserve(3);
    for (int thread = 0; thread < 3; ++thread) {
      threads.emplace_back([&, thread] {
        for (std::int64_t work = 0; work < 1'500'000;) work += drawer.improve(thread, 5000, nullptr, Stop());
      });
    }
  }
  drawer.release();
  EXPECT_LT(incumbent.cost(), first);
  expect_drawing(graph, incumbent.take().value(), incumbent.cost());
}

// The straight edges of a king's graph form a grid, so only the diagonals have to cross.
TEST(CoreDrawer, SparesUncrossableEdges) {
  Rng rng(7);
  Graph graph = kings_graph(22, 22);
  for (Edge& edge : graph.edges) edge.weight = edge.v - edge.u == 1 || edge.v - edge.u == 22 ? kUncrossable : 1;
  graph = relabelled(graph, rng);
  Incumbent incumbent(graph);
  CoreDrawer(graph, incumbent, 1, 1).start(Stop());
  EXPECT_LE(incumbent.cost(), 21 * 21);
}

}  // namespace
}  // namespace uncross::test
