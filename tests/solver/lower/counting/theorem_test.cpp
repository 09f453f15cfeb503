#include <gtest/gtest.h>

#include "proof/theorems.hpp"
#include "solver/upper/book_drawing.hpp"
#include "support/graphs.hpp"
#include "support/oracle.hpp"
#include "support/proofs.hpp"
#include "uncross/variants.hpp"

namespace uncross::test {
namespace {

// The values are those of Hill's and Zarankiewicz's drawings.
TEST(Theorems, GiveCompleteGraphsTheirValueUnderAnyLabelsAndSubdivision) {
  Rng rng(1);
  for (const auto& [name, value, theorem] :
       std::vector<std::tuple<const char*, Cost, const char*>>{{"K12", 150, "harary-hill"},
                                                               {"K19", 1296, "harary-hill"},
                                                               {"K9,9", 256, "zarankiewicz"},
                                                               {"K5,30", 840, "zarankiewicz"}}) {
    const Result result =
        solve_and_check(relabelled(subdivided(named(name), rng), rng), {.threads = 1, .at_least = value});
    EXPECT_EQ(result.lower_bound, value) << name;
    EXPECT_EQ(result.theorems, Theorems{theorem}) << name;
  }
}

TEST(Theorems, HaveDrawingsToMatchAtOnce) {
  Rng rng(2);
  for (const auto& [name, value] : {std::pair{"K3,3", 1}, {"K5,8", 48}, {"K16,31", 56 * 225}, {"K23", 3025}}) {
    const Graph graph = relabelled(named(name), rng);
    expect_drawing(graph, BookDrawing(graph).drawing(), value);
  }
}

TEST(Theorems, CoresAddUpAndTheLightestEdgeCounts) {
  Graph heavy = named("K12");
  for (Edge& edge : heavy.edges) edge.weight = edge.has(0) ? 3 : 2;
  const Result result = solve_and_check(disjoint_union(heavy, named("K8,8")), {.threads = 1, .at_least = 700});
  EXPECT_EQ(result.lower_bound, 4 * 150 + 144);
  EXPECT_EQ(result.theorems, (Theorems{"harary-hill", "zarankiewicz"}));
}

TEST(Theorems, AreLeftOutWhereOurOwnProofDoes) {
  for (const char* name : {"K6", "K7", "K4,5"}) {
    const Result result = solve_and_check(named(name));
    EXPECT_EQ(result.status(), Status::kOptimal) << name;
    EXPECT_TRUE(result.theorems.empty()) << name;
  }
  EXPECT_TRUE(solve_and_check(named("K13"), {.threads = 1, .at_least = 40}).theorems.empty());  // by Euler
  Graph rigid = named("K5");
  for (Edge& edge : rigid.edges) edge.weight = kUncrossable;
  EXPECT_TRUE(solve_and_check(disjoint_union(named("K12"), rigid)).theorems.empty());
}

TEST(Theorems, CountWhenTimeRunsOutUnlessTheyAreRuledOut) {
  const Result result = solve_and_check(named("K10"), {.time_limit = 0, .threads = 1});
  EXPECT_EQ(result.lower_bound, 60);
  EXPECT_EQ(result.theorems, Theorems{"harary-hill"});
  const Result own = solve_and_check(named("K10"), {.time_limit = 0, .threads = 1, .no_theorems = true});
  EXPECT_LT(own.lower_bound, 60);
  EXPECT_TRUE(own.theorems.empty());
}

TEST(Theorems, AVariantThatCallsThePlainSolverPassesThemOn) {
  const Graph graph = named("K12");
  const Instance instance{
      .variant = Variant::kSimultaneous, .graph = graph, .members = std::vector<std::uint64_t>(66, 3)};
  const Result result = solve_variant(instance, {.threads = 1, .at_least = 300}).result;
  EXPECT_EQ(result.lower_bound, 300);
  EXPECT_EQ(result.theorems, Theorems{"harary-hill"});
  EXPECT_TRUE(solve_variant(instance, {.time_limit = 0.2, .threads = 1, .no_theorems = true}).result.theorems.empty());
}

}  // namespace
}  // namespace uncross::test
