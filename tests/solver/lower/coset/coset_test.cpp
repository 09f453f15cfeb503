// The rule for small graphs, in the solver and in the checker, against real drawings and brute force.
#include <fmt/core.h>

#include "graph/blocks.hpp"
#include "solver/lower/coset/coset_prover.hpp"
#include "solver/lower/coset/signatures.hpp"
#include "support/faults.hpp"
#include "support/oracle.hpp"
#include "support/straight_lines.hpp"

namespace uncross::test {
namespace {

std::string coset_proof(const Graph& graph, Cost bound) {
  return fmt::format("uncross-proof 3 graph {} lemma {} coset 1 {} claim 0 inf", spelled(graph), spelled(graph), bound);
}

Graph random_two_connected(int vertices, int edges, Rng& rng) {
  for (;;) {
    Graph graph = random_simple(vertices, edges, rng);
    std::vector<int> degree(vertices, 0);
    for (const Edge& edge : graph.edges) ++degree[edge.u], ++degree[edge.v];
    if (blocks_of(graph).size() == 1 && std::ranges::min(degree) > 0) return graph;
  }
}

TEST(Coset, TheSignaturesOfARealDrawingAddUpToTheTarget) {
  Rng rng(1);
  int non_planar = 0;
  for (int trial = 0; trial < 200; ++trial) {
    // The last has more than 64 dimensions.
    const Graph graph =
        trial % 4 > 0 ? random_two_connected(10, 16 + rng.below(10), rng) : relabelled(named("GP(15,4)"), rng);
    ASSERT_TRUE(CosetProver::takes(graph));
    const Signatures signatures = signatures_of(graph);
    const StraightLines lines(graph, rng);
    std::uint64_t sum = 0;
    for (const auto& pair : signatures.pairs) sum ^= lines.cross(pair.first, pair.second) ? pair.bits : 0;
    EXPECT_EQ(sum, signatures.target) << trial;
    EXPECT_EQ(signatures.target == 0, suite_says_planar(graph)) << trial;  // Hanani and Tutte
    non_planar += signatures.target != 0 ? 1 : 0;
  }
  EXPECT_GT(non_planar, 100);
}

TEST(Coset, TheCheckerAcceptsNoMoreThanARealDrawingHas) {
  Rng rng(2);
  int tried = 0;
  for (int trial = 0; trial < 400; ++trial) {
    const Graph graph = random_simple(6 + rng.below(2), 11, rng);  // some are not connected
    const StraightLines lines(graph, rng);
    int crossings = 0;
    for (EdgeId e = 0; e < graph.edge_count(); ++e) {
      for (EdgeId f = 0; f < e; ++f) crossings += lines.cross(e, f) ? 1 : 0;
    }
    if (crossings >= kHighestCosetBound) continue;
    ++tried;
    EXPECT_NE(verdict(coset_proof(graph, crossings + 1)).find("a cheaper set"), std::string::npos) << trial;
  }
  EXPECT_GT(tried, 50);
}

TEST(Coset, AgreesWithBruteForceUnderWeights) {
  constexpr Cost kCap = 2;
  Rng rng(3);
  for (int trial = 0; trial < 40; ++trial) {
    Graph graph = random_two_connected(7, 14 + rng.below(3), rng);
    for (Edge& edge : graph.edges) edge.weight = rng.below(6) > 0 ? 1 : rng.below(2) == 0 ? 2 : kUncrossable;
    const Cost value = brute_force(graph, kCap);
    EXPECT_EQ(std::min(solve_and_check(graph).upper_bound, kCap + 1), value) << trial;
    EXPECT_EQ(verdict(coset_proof(graph, kCap + 1)).starts_with("accepted"), value > kCap) << trial;
  }
}

TEST(Coset, SettlesTheSmallestCubicGraphsOfEachCrossingNumberWithoutASearch) {
  Rng rng(4);
  int value = 0;
  for (const char* name : {"K3,3", "Petersen", "Heawood", "GP(8,3)", "Pappus"}) {
    const Graph graph = relabelled(named(name), rng);
    const Result result = solve_and_check(graph);
    EXPECT_EQ(result.lower_bound, ++value) << name;
    EXPECT_TRUE(result.nodes == 0 || value == kHighestCosetBound) << name;
    EXPECT_TRUE(verdict(coset_proof(graph, value)).starts_with("accepted")) << name;
    EXPECT_FALSE(verdict(coset_proof(graph, value + 1)).starts_with("accepted")) << name;
  }
}

TEST(Checker, ACosetStep) {
  const Graph graph = named("Heawood");
  expect_faults_are_caught(
      "uncross-proof 3 graph " + spelled(graph) + as_its_own_piece(graph) + "coset 1 3 claim 3 inf",
      {{"coset 1 3", "coset 1 4", "a cheaper set"},
       {"coset 1 3", "coset 1 2", "only 2"},
       {"coset 1 3", "coset 1 6", ""},
       {"coset 1 3", "coset 0 3", ""},
       {"uncross-proof 3", "uncross-proof 2", "unknown step"}});
  EXPECT_NE(verdict(coset_proof(named("K8"), 1)).find("too many cycles"), std::string::npos);
  EXPECT_NE(verdict(coset_proof(named("C65"), 1)).find("too many edges"), std::string::npos);
}

}  // namespace
}  // namespace uncross::test
