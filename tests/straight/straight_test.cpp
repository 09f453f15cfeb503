// Straight-line drawings, against known optima, a naive count and the checker.
#include <fmt/core.h>

#include "graph/planarization.hpp"
#include "straight/exact/canvas.hpp"
#include "straight/exact/crossings.hpp"
#include "straight/starts/chains.hpp"
#include "support/faults.hpp"
#include "support/oracle.hpp"
#include "uncross/variants.hpp"

namespace uncross::test {
namespace {

// By Cramer's rule, for small coordinates. -1 if a vertex lies on another one or on an edge.
Cost naive_cost(const Graph& graph, const std::vector<GridPoint>& at) {
  Cost cost = 0;
  for (VertexId v = 0; v < graph.vertices; ++v) {
    if (std::ranges::count(at, at[v]) > 1) return -1;
    for (const Edge& edge : graph.edges) {
      const Point a = as_point(at[edge.u] - at[v]);
      const Point b = as_point(at[edge.v] - at[v]);
      if (cross(a, b) == 0 && dot(a, b) < 0) return -1;
    }
  }
  for (EdgeId e = 0; e < graph.edge_count(); ++e) {
    for (const Edge& f : std::span(graph.edges).first(e)) {
      const Point one = as_point(at[graph.edges[e].v] - at[graph.edges[e].u]);
      const Point other = as_point(at[f.v] - at[f.u]);
      const Point between = as_point(at[f.u] - at[graph.edges[e].u]);
      if (cross(one, other) == 0) continue;
      const auto [least, most] =
          std::minmax({cross(between, other) / cross(one, other), cross(between, one) / cross(one, other)});
      if (least > 0 && most < 1) cost += graph.edges[e].weight * f.weight;
    }
  }
  return cost;
}

std::string coordinates_proof(const Graph& graph, const std::vector<GridPoint>& at, Cost upper_bound) {
  std::string text = "uncross-proof 3 variant straight-line graph " + spelled(graph) + "coordinates";
  for (const auto [x, y] : at) text += fmt::format(" {} {}", x, y);
  return text + fmt::format(" claim 0 {}", upper_bound);
}

VariantResult solve_straight(Instance instance, Options options = {.threads = 1}) {
  const ScratchFile proof;
  options.proof = proof.path;
  instance.variant = Variant::kStraightLine;
  VariantResult found = solve_variant(instance, options);
  const Result& result = found.result;
  EXPECT_EQ(verdict(bytes_of(proof.path)), accepted(result.lower_bound, result.upper_bound));
  if (result.drawing) expect_drawing(instance.graph, *result.drawing, result.upper_bound);
  return found;
}

// On so small a grid many edges pass through one point, and many vertices lie on edges.
TEST(StraightLine, SolverAndCheckerAgreeWithANaiveCountOnASmallGrid) {
  Rng rng(1);
  int drawings = 0;
  for (int trial = 0; trial < 1500; ++trial) {
    Graph graph = random_messy(7, 6 + rng.below(10), rng);
    for (Edge& edge : graph.edges) edge.weight = std::min<Weight>(edge.weight, 3);
    std::vector<GridPoint> at(graph.vertices);
    for (GridPoint& point : at) point = {rng.below(6), rng.below(6)};
    const Cost cost = naive_cost(graph, at);
    const std::string said = verdict(coordinates_proof(graph, at, std::max<Cost>(cost, 0)));
    if (cost < 0) {
      EXPECT_NE(said.find("a vertex lies on"), std::string::npos) << trial;
      EXPECT_THROW(static_cast<void>(drawing_at(graph, at)), std::invalid_argument) << trial;
      continue;
    }
    ++drawings;
    EXPECT_EQ(said, accepted(0, cost)) << trial;
    expect_drawing(graph, drawing_at(graph, at), cost);
  }
  EXPECT_GT(drawings, 200);
}

TEST(StraightLine, EdgesThroughOnePointGiveAPlaneDrawing) {
  Graph graph{.vertices = 8, .edges = {{0, 4}, {5, 1}, {2, 6}, {7, 3}, {4, 0}}};
  for (VertexId v = 0; v < 8; ++v) graph.edges.push_back({v, (v + 1) % 8});
  const std::vector<GridPoint> octagon{{2, 1}, {1, 2}, {-1, 2}, {-2, 1}, {-2, -1}, {-1, -2}, {1, -2}, {2, -1}};
  expect_drawing(graph, drawing_at(graph, octagon), 9);
}

TEST(Checker, ACoordinatesStep) {
  const std::string proof = coordinates_proof(named("K4"), {{0, 0}, {4, 0}, {4, 4}, {0, 4}}, 1);
  expect_faults_are_caught(proof, {{"claim 0 1", "claim 0 0", "not the cost"},
                                   {"claim 0 1", "claim 1 1", "only 0"},
                                   {"0 4 claim", "2 2 claim", "a vertex lies on"},
                                   {"0 4 claim", "4 4 claim", "a vertex lies on"},
                                   {"0 4 claim", "0 9999999999999999 claim", ""},
                                   {"claim", "coordinates 0 0 4 0 4 4 0 4 claim", "two drawings"},
                                   {"coordinates 0 0 4 0 4 4 0 4", "drawing 0", "needs coordinates"},
                                   {"variant straight-line", "", "for the variant"},
                                   {"uncross-proof 3", "uncross-proof 2", "unknown variant"}});
  Graph walled = named("K4");
  for (Edge& edge : walled.edges) edge.weight = kUncrossable;
  EXPECT_NE(verdict(coordinates_proof(walled, {{0, 0}, {4, 0}, {4, 4}, {0, 4}}, 1)).find("uncrossable"),
            std::string::npos);
}

TEST(StraightLine, SharingCrossingsAlongChainsKeepsADrawing) {
  Rng rng(2);
  for (int trial = 0; trial < 20; ++trial) {
    Graph graph = relabelled(subdivided(named("K7"), rng), rng);
    for (int leaf = 0; leaf < 8; ++leaf, ++graph.vertices)
      graph.edges.push_back({rng.below(graph.vertices), graph.vertices});
    const Result result = solve(graph, {.threads = 1, .method = Method::kHeuristic, .at_least = 0});
    expect_drawing(graph, with_even_chains(graph, *result.drawing), result.upper_bound);
  }
}

// K8 is the smallest complete graph that needs more crossings with straight edges (Guy 1972).
TEST(StraightLine, FindsKnownOptima) {
  Rng rng(3);
  for (const auto& [name, value] : {std::pair{"Petersen", 2}, {"K6", 3}, {"K4,4", 4}, {"Heawood", 3}}) {
    const VariantResult found = solve_straight({.graph = relabelled(named(name), rng)});
    EXPECT_EQ(found.result.lower_bound, value) << name;
    EXPECT_EQ(naive_cost(found.drawn, found.coordinates), value) << name;
  }
  const Result k8 = solve_straight({.graph = named("K8")}, {.threads = 2, .at_least = 20}).result;
  EXPECT_EQ(k8.upper_bound, 19);
  EXPECT_LE(k8.lower_bound, 18);
}

// Nested triangles need a grid of exponential size if they are drawn evenly.
TEST(StraightLine, PlanarGraphsGetNoCrossing) {
  Rng rng(4);
  for (const char* name : {"Dodecahedron", "C3xP70", "P5xP6", "K2,9", "K1", "P2"})
    EXPECT_EQ(solve_straight({.graph = relabelled(named(name), rng)}).result.upper_bound, 0) << name;
  EXPECT_EQ(solve_straight({}).result.upper_bound, 0);
}

TEST(StraightLine, TakesMultigraphsWithWeightsAndSeveralComponents) {
  Rng rng(5);
  for (int trial = 0; trial < 12; ++trial) {
    const Graph graph = disjoint_union(random_messy(6, 12, rng), random_messy(6, 4, rng));
    const Result result = solve_straight({.graph = graph}, {.time_limit = 0.3, .threads = 1}).result;
    EXPECT_GE(result.upper_bound, solve(graph).upper_bound) << trial;
  }
}

TEST(StraightLine, PinsStayAndMayCostACrossingThatTheBoundIgnores) {
  const std::vector<Point> square{{0.25, 0}, {1.25, 0}, {1.25, 1}, {0.25, 1}};
  Instance instance{.graph = disjoint_union(named("K4"), named("K3"))};
  instance.graph.edges.push_back({0, instance.graph.vertices++});
  instance.marked = {true, true, true, true, false, false, false, false};
  instance.positions.assign(square.begin(), square.end());
  instance.positions.resize(instance.graph.vertices);
  const VariantResult found = solve_straight(instance, {.threads = 1, .at_least = 2});
  EXPECT_EQ(found.result.lower_bound, 0);
  EXPECT_EQ(naive_cost(instance.graph, found.coordinates), 1);
  for (VertexId v = 0; v < 4; ++v) EXPECT_EQ(as_point(found.coordinates[v]), found.scale * square[v]);
  instance.positions[1] = Point{0.75, 0.5};
  EXPECT_THROW(solve_straight(instance), std::invalid_argument);
}

TEST(StraightLine, OneThreadRepeatsAndAnInterruptLeavesADrawing) {
  const Instance instance{.graph = named("GP(9,3)")};
  EXPECT_EQ(solve_straight(instance).coordinates, solve_straight(instance).coordinates);
  const std::atomic<bool> interrupt = true;
  const VariantResult found = solve_straight(instance, {.interrupt = &interrupt});
  EXPECT_EQ(naive_cost(instance.graph, found.coordinates), found.result.upper_bound);
}

}  // namespace
}  // namespace uncross::test
