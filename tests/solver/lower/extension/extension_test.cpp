#include <gtest/gtest.h>

#include <algorithm>
#include <set>

#include "graph/basics.hpp"
#include "solver/lower/extension/rotation_system.hpp"
#include "support/graphs.hpp"
#include "support/proofs.hpp"
#include "support/straight_lines.hpp"

namespace uncross::test {
namespace {

// With a budget for each number of vertices from 4 on.
std::set<RotationSystem> systems_within(const std::vector<int>& budgets) {
  std::set<RotationSystem> systems{RotationSystem()};
  for (const int budget : budgets) {
    std::vector<RotationSystem> larger;
    for (const RotationSystem& system : systems) system.extend(budget, larger);
    systems = {larger.begin(), larger.end()};
  }
  return systems;
}

TEST(Extension, ListsTheSystemOfEveryStraightLineDrawingWithItsCrossings) {
  const std::set<RotationSystem> listed = systems_within({1, 5, 15});
  const Graph graph = named("K6");
  const Lists darts = darts_by_tail(graph);
  Rng rng(1);
  std::set<RotationSystem> met;
  for (int trial = 0; trial < 200; ++trial) {
    const StraightLines lines(graph, rng);
    RotationSystem system;
    system.vertices = graph.vertices;
    for (VertexId v = 0; v < graph.vertices; ++v) {
      std::vector<DartId> around(darts[v].begin(), darts[v].end());
      std::sort(around.begin() + 1, around.end(), [&](DartId a, DartId b) {
        return a != b && lines.clockwise({edge_of(around[0]), edge_of(a), edge_of(b)});
      });
      std::ranges::transform(around, system.rotations[v].begin(), [&](DartId dart) { return graph.head(dart); });
    }
    for (EdgeId e = 0; e < graph.edge_count(); ++e) {
      for (EdgeId f = 0; f < e; ++f) system.crossings += lines.cross(e, f) ? 1 : 0;
    }
    EXPECT_TRUE(listed.contains(*met.insert(system.canonical()).first)) << trial;
  }
  EXPECT_GT(met.size(), 10U);
}

// Guy (1972) found five optimal drawings of K7 and three of K8.
TEST(Extension, FindsTheKnownOptimalDrawings) {
  EXPECT_EQ(systems_within({0, 1, 3, 9}).size(), 5U);
  EXPECT_EQ(systems_within({0, 1, 3, 9, 18}).size(), 3U);
  EXPECT_TRUE(systems_within({0, 1, 3, 8}).empty());
}

TEST(Extension, ProvesSmallCompleteGraphsWithoutATheoremOrASearch) {
  Rng rng(2);
  for (const auto& [name, value] : {std::pair{"K7", 9}, {"K9", 36}, {"K10", 60}}) {
    Graph graph = relabelled(named(name), rng);
    const Weight weight = value == 9 ? 2 : 1;
    for (Edge& edge : graph.edges) edge.weight = weight;
    const Result result = solve_and_check(graph, {.threads = 2});
    EXPECT_EQ(result.lower_bound, weight * weight * value) << name;
    EXPECT_TRUE(result.theorems.empty()) << name;
  }
}

}  // namespace
}  // namespace uncross::test
