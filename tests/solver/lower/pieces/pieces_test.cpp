#include <gtest/gtest.h>

#include "support/graphs.hpp"
#include "support/proofs.hpp"

namespace uncross::test {
namespace {

constexpr int kSide = 24;  // the grid has more edges than the search takes

Graph plain_grid(Weight weight) {
  Graph graph{.vertices = kSide * kSide};
  for (VertexId v = 0; v < graph.vertices; ++v) {
    if (v % kSide > 0) graph.edges.push_back({v - 1, v, weight});
    if (v >= kSide) graph.edges.push_back({v - kSide, v, weight});
  }
  return graph;
}

// Each chord passes two columns, so two crossings suffice for it. That they are needed is left to the checker.
Graph with_four_chords(Graph grid) {
  for (const int row : {5, 17}) {
    for (const int column : {4, 16}) grid.edges.push_back({row * kSide + column, row * kSide + column + 3});
  }
  return grid;
}

TEST(Pieces, AGridWithChordsGetsItsValue) {
  Rng rng(1);
  for (const int threads : {1, 2}) {
    std::string proof;
    const Result result =
        solve_and_check(relabelled(with_four_chords(plain_grid(1)), rng), {.threads = threads, .at_least = 8}, &proof);
    EXPECT_EQ(result.lower_bound, 8);
    EXPECT_NE(proof.find("sum"), std::string::npos);
    EXPECT_TRUE(result.theorems.empty());
  }
}

TEST(Pieces, WeightsCount) {
  EXPECT_EQ(solve_and_check(with_four_chords(plain_grid(3)), {.threads = 1, .at_least = 24}).lower_bound, 24);
}

// K4 times a path of n edges has a drawing with 2n crossings. A piece loses a few at its two ends.
TEST(Pieces, ALongTubeGetsMostOfItsValue) {
  const Result result = solve_and_check(named("K4xP111"), {.threads = 1, .at_least = 150});
  EXPECT_GE(result.lower_bound, 150);
  EXPECT_LE(result.lower_bound, 220);
}

}  // namespace
}  // namespace uncross::test
