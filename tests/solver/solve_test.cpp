#include "uncross/solve.hpp"

#include <gtest/gtest.h>

#include <future>

#include "support/graphs.hpp"
#include "support/oracle.hpp"
#include "support/proofs.hpp"

namespace uncross::test {
namespace {

Cost crossing_number(const Graph& graph, int threads = 1) {
  const Result result = solve_and_check(graph, {.threads = threads});
  EXPECT_EQ(result.lower_bound, result.upper_bound);
  return result.lower_bound;
}

TEST(Solve, AgreesWithBruteForceOnWeightsLoopsAndParallels) {
  Rng rng(1);
  std::vector<int> seen(5, 0);
  for (int trial = 0; trial < 250; ++trial) {
    const Graph graph = random_messy(6 + trial % 3, 12 + rng.below(4), rng);
    const Cost expected = brute_force(graph, 3);
    ASSERT_EQ(std::min<Cost>(crossing_number(graph), 4), expected) << trial;
    ++seen[expected];
  }
  for (const int count : seen) EXPECT_GT(count, 3);
}

TEST(Solve, FindsPublishedValuesUnderAnyLabellingAndThreadCount) {
  Rng rng(2);
  for (const auto& [name, value] : {std::pair{"K5", 1},
                                    {"K6", 3},
                                    {"K7", 9},
                                    {"K3,3", 1},
                                    {"K4,5", 8},
                                    {"K1,3,4", 6},
                                    {"petersen", 2},
                                    {"GP(10,3)", 6},
                                    {"C3xC7", 7},
                                    {"C4xC5", 10},
                                    {"Q4", 8},
                                    {"K5xP2", 6}}) {
    for (const int threads : {1, 3}) EXPECT_EQ(crossing_number(relabelled(named(name), rng), threads), value) << name;
  }
}

TEST(Solve, DenseSymmetricGraphsFallToLemmasParityAndOrbits) {
  Rng rng(6);
  std::string proof;
  EXPECT_EQ(solve_and_check(relabelled(named("K5,6"), rng), {.threads = 1}, &proof).lower_bound, 24);
  for (const char* word : {"\nlemma ", " copy ", "\nparity ", "\norbit "})
    EXPECT_NE(proof.find(word), std::string::npos) << word;
  EXPECT_EQ(crossing_number(relabelled(named("K8"), rng), 2), 18);
}

TEST(Solve, AtLeastIsDecidedEitherWayWithProvenBounds) {
  // K6 has 3 crossings and K4,5 has 8; doubled, K5 has 4.
  Graph doubled = named("K5");
  for (Edge& edge : doubled.edges) edge.weight = 2;
  const Graph graph = disjoint_union(disjoint_union(named("K6"), named("K4,5")), doubled);
  for (Cost k = 0; k <= 18; ++k) {
    const Result result = solve_and_check(graph, {.threads = 1, .at_least = k});
    EXPECT_TRUE(k <= 15 ? result.lower_bound >= k : result.upper_bound < k) << k;
    EXPECT_LE(result.lower_bound, 15);
  }
  EXPECT_GE(solve_and_check(named("K13"), {.threads = 1, .at_least = 60, .no_theorems = true}).lower_bound, 60);
  EXPECT_LT(solve_and_check(named("K13"), {.threads = 1, .at_least = 300}).upper_bound, 300);
}

TEST(Solve, RelabellingSubdividingUnionAndScalingBehaveAsTheorySays) {
  Rng rng(3);
  for (int trial = 0; trial < 12; ++trial) {
    const Graph a = random_simple(16, 30, rng);
    const Graph b = random_simple(8, 19, rng);
    const Cost value = crossing_number(a);
    EXPECT_EQ(crossing_number(relabelled(a, rng)), value);
    EXPECT_EQ(crossing_number(subdivided(a, rng)), value);
    EXPECT_EQ(crossing_number(disjoint_union(a, b)), value + crossing_number(b));
    Graph tripled = a;
    for (const Edge& edge : a.edges) tripled.edges.push_back({edge.v, edge.u, 2});
    EXPECT_EQ(crossing_number(tripled), 9 * value);
  }
}

TEST(Solve, SmallCasesThatTripOtherTools) {
  EXPECT_EQ(crossing_number(parsed("MFzcSHOQAGE?I?H??")), 2);
  EXPECT_EQ(crossing_number(parsed("E|lW")), 1);
  EXPECT_EQ(crossing_number(named("C3")), 0);
  EXPECT_EQ(crossing_number(parsed("@")), 0);
  EXPECT_EQ(crossing_number(Graph{}), 0);
  EXPECT_EQ(crossing_number(Graph{.vertices = 3, .edges = {{1, 1}, {1, 1}}}), 0);
}

TEST(Solve, UncrossableEdgesCanLeaveOneDrawingOrNone) {
  Graph k5 = named("K5");
  for (Edge& edge : k5.edges) edge.weight = kUncrossable;
  EXPECT_EQ(solve_and_check(k5).status(), Status::kNoDrawing);
  k5.edges[0].weight = k5.edges[1].weight = 1;  // 01 and 02 are adjacent, and the rest is planar
  EXPECT_EQ(solve_and_check(k5).status(), Status::kNoDrawing);
  k5.edges[1].weight = kUncrossable;
  k5.edges[9].weight = 1;  // 01 and 34
  EXPECT_EQ(crossing_number(k5), 1);
}

// A drawing of K5 or K3,3 crosses some independent pair, and any one pair will do.
TEST(Solve, HugeAndUnevenWeightsGiveTheCheapestIndependentPair) {
  Rng rng(4);
  for (int trial = 0; trial < 60; ++trial) {
    Graph graph = named(trial % 2 == 0 ? "K5" : "K3,3");
    for (Edge& edge : graph.edges)
      edge.weight = trial % 3 == 0 ? kMaxWeight - rng.below(5) : 1 + (rng.below(kMaxWeight) >> rng.below(20));
    Cost cheapest = kInfinite;
    for (const Edge& e : graph.edges) {
      for (const Edge& f : graph.edges)
        cheapest = e.has(f.u) || e.has(f.v) ? cheapest : std::min(cheapest, e.weight * f.weight);
    }
    EXPECT_EQ(crossing_number(graph), cheapest) << trial;
  }
}

TEST(Solve, BoundsAreTrueAndProvenWheneverTimeRunsOut) {
  for (const double seconds : {0.0, 0.002, 0.02, 0.3}) {
    for (const int threads : {1, 2}) {
      const Result result =
          solve_and_check(disjoint_union(named("K11"), named("C6xC7")), {.time_limit = seconds, .threads = threads});
      EXPECT_LE(result.lower_bound, 100 + 28);
      EXPECT_GE(result.upper_bound, 100 + 28);
      EXPECT_GE(result.lower_bound, 55 - 27);  // Euler
    }
  }
}

TEST(Solve, AnInterruptGivesTheBestAnswerSoFar) {
  std::atomic<bool> interrupt = false;
  Progress seen;
  const Result result = solve_and_check(named("K13"), {.interrupt = &interrupt,
                                                       .on_progress =
                                                           [&](const Progress& progress) {
                                                             seen = progress;
                                                             interrupt = true;
                                                           },
                                                       .no_theorems = true});
  EXPECT_EQ(result.status(), Status::kBounds);
  EXPECT_GE(result.lower_bound, seen.lower_bound);
  EXPECT_LE(result.upper_bound, seen.upper_bound);
}

TEST(Solve, OneThreadAndOneSeedRepeatExactlyWithOrWithoutAProof) {
  Rng rng(5);
  const Graph graph = random_simple(36, 62, rng);
  const Options options{.threads = 1, .seed = 7};
  auto other = std::async(std::launch::async, [&] { return solve(graph, options); });
  std::string proof;
  std::string again;
  const Result first = solve_and_check(graph, options, &proof);
  solve_and_check(graph, options, &again);
  const Result second = other.get();
  EXPECT_TRUE(first.drawing == second.drawing);
  EXPECT_EQ(first.nodes, second.nodes);
  EXPECT_TRUE(proof == again);
}

TEST(Solve, AGraphTooBigForTheSearchGetsADrawingACheapBoundAndANote) {
  const Result result = solve_and_check(named("C3xC300"), {.time_limit = 3, .threads = 2});
  EXPECT_LE(result.lower_bound, 300);
  EXPECT_GE(result.upper_bound, 300);
  EXPECT_NE(result.notes.at(0).find("too big for the exact search"), std::string::npos);
}

TEST(Solve, TheHeuristicAloneStopsByItself) {
  const Result result = solve_and_check(named("C4xC8"), {.threads = 1, .method = Method::kHeuristic});
  EXPECT_EQ(result.upper_bound, 16);
  EXPECT_GE(result.lower_bound, 1);
  EXPECT_EQ(result.nodes, 0);
}

TEST(Solve, RefusesBadGraphsAndOptions) {
  EXPECT_THROW(std::ignore = solve({.vertices = 2, .edges = {{0, 2}}}), std::invalid_argument);
  EXPECT_THROW(std::ignore = solve({.vertices = 2, .edges = {{0, 1, 0}}}), std::invalid_argument);
  EXPECT_THROW(std::ignore = solve({.vertices = 2, .edges = std::vector<Edge>(2001, {0, 1, kMaxWeight})}),
               std::invalid_argument);
  EXPECT_THROW(std::ignore = solve({}, {.time_limit = -1}), std::invalid_argument);
  EXPECT_THROW(std::ignore = solve({}, {.proof = "/no/such/folder/proof"}), std::system_error);
}

}  // namespace
}  // namespace uncross::test
