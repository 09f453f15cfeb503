#include "solver/lower/search/published/formulation.hpp"

#include <gtest/gtest.h>

#include "support/graphs.hpp"
#include "support/oracle.hpp"
#include "support/proofs.hpp"
#include "support/search_alone.hpp"

namespace uncross::test {
namespace {

constexpr std::array kSchemes{Columns::kNone, Columns::kAlgebraic, Columns::kCombinatorial, Columns::kHomogeneous};

// Uncrossable edges crowd the crossings onto a few others, so that their order matters.
Graph crowded(int trial, Rng& rng) {
  Graph graph = relabelled(named(std::array{"K6", "K3,4", "petersen", "K1,3,3"}[trial % 4]), rng);
  for (Edge& edge : graph.edges) edge.weight = rng.below(5) < 2 ? kUncrossable : 1;
  return graph;
}

Cost by_subdivision(const Graph& graph, Columns scheme) {
  Incumbent incumbent(graph);
  Search search(graph, incumbent, published::formulation({.method = Method::kSubdivision, .columns = scheme}),
                {.use_kleitman = false});
  search.run(0, [](std::int64_t, const Node*) { return true; });
  EXPECT_EQ(search.lower_bound(), incumbent.cost());
  if (const auto drawing = incumbent.take()) expect_drawing(graph, *drawing, search.lower_bound());
  return search.lower_bound();
}

TEST(Published, AllExactMethodsAgreeWithBruteForceOnMessyGraphs) {
  Rng rng(1);
  int crossed = 0;
  for (int trial = 0; trial < 60; ++trial) {
    SCOPED_TRACE(trial);
    const Graph graph = random_messy(7, 15, rng);
    const Cost value = solve_and_check(graph).lower_bound;
    EXPECT_EQ(std::min<Cost>(value, 4), brute_force(graph, 3));
    crossed += value > 0 ? 1 : 0;
    const Result ordering =
        solve_and_check(graph, {.threads = 1, .method = Method::kOrdering, .columns = kSchemes[2 * (trial % 2)]});
    EXPECT_EQ(std::pair(ordering.lower_bound, ordering.upper_bound), std::pair(value, value));
    for (const Columns scheme : kSchemes) {
      const Result result = solve(graph, {.threads = 1, .method = Method::kSubdivision, .columns = scheme});
      EXPECT_EQ(std::pair(result.lower_bound, result.upper_bound), std::pair(value, value));
    }
  }
  EXPECT_GT(crossed, 20);
}

TEST(Published, BothFormulationsFindTheOptimumWithoutAStartingDrawing) {
  Rng rng(2);
  for (int trial = 0; trial < 32; ++trial) {
    SCOPED_TRACE(trial);
    const Graph graph = crowded(trial, rng);
    const Cost value = search_alone(graph, false, nullptr, {.use_kleitman = false},
                                    published::formulation({.constraints = {.extended_triangle = trial % 2 == 0}}));
    EXPECT_EQ(std::min<Cost>(value, 4), brute_force(graph, 3));
    EXPECT_EQ(value, search_alone(graph, false));
    EXPECT_EQ(by_subdivision(graph, kSchemes[trial / 4 % 4]), value);
  }
}

// Weights make it pay to cross a few light edges many times.
TEST(Published, OrderingProofsWithEveryKindOfRowAreAccepted) {
  Rng rng(4);
  std::string proofs;
  for (int trial = 0; trial < 16; ++trial) {
    SCOPED_TRACE(trial);
    Graph graph = relabelled(named("K2,2,2,2"), rng);
    for (Edge& edge : graph.edges) edge.weight = rng.below(5) < 2 ? 1 : 1 + rng.below(9);
    for (Edge& edge : graph.edges) edge.weight = rng.below(10) < 3 ? kUncrossable : edge.weight;
    EXPECT_EQ(search_alone(graph, false, &proofs, {.use_kleitman = false},
                           published::formulation({.constraints = {.extended_triangle = true}})),
              solve(graph, {.threads = 1}).lower_bound);
  }
  for (const char* words : {" shadow 0 ", " shadow 2 ", " needs ", " either ", " cyclic ", " triangle ", "\nsplit "})
    EXPECT_NE(proofs.find(words), std::string::npos) << words;
}

TEST(Published, TheTalksConstraintsKeepPublishedValuesUnderAnyLabelling) {
  Rng rng(3);
  std::string proofs;
  for (const auto& [name, value] : {std::pair{"K7", 9}, {"K3,5", 4}, {"K4,5", 8}, {"K2,2,2,2", 6}}) {
    for (const Symmetry symmetry : {Symmetry::kVertices, Symmetry::kEdges}) {
      const Graph graph = relabelled(named(name), rng);
      const published::Settings settings{.constraints = {.triangle = true, .symmetry = symmetry}};
      EXPECT_EQ(search_alone(graph, true, &proofs, {}, published::formulation(settings)), value) << name;
    }
  }
  for (const char* words : {"\nodd ", "\nsort 0 edges ", "\nsort 0 vertices ", " assumed ", "\nparity "})
    EXPECT_NE(proofs.find(words), std::string::npos) << words;
}

TEST(Published, SubdivisionProvesK8FromItsSubgraphs) {
  const Result result = solve(
      named("K8"), {.threads = 2, .method = Method::kSubdivision, .constraints = {.parity = true, .subgraphs = true}});
  EXPECT_EQ(std::pair(result.lower_bound, result.upper_bound), std::pair(Cost{18}, Cost{18}));
}

TEST(Published, TheSearchGivesUpOnAModelThatIsTooLarge) {
  const Graph graph = named("C9xC9");
  Incumbent incumbent(graph);
  Search search(graph, incumbent, published::formulation({.method = Method::kSubdivision, .columns = Columns::kNone}),
                {.use_kleitman = false});
  search.run(0, [](std::int64_t, const Node*) { return true; });
  EXPECT_TRUE(search.has_given_up());
  EXPECT_EQ(search.lower_bound(), 0);
}

}  // namespace
}  // namespace uncross::test
