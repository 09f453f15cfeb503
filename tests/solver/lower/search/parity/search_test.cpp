#include "solver/lower/search/search.hpp"

#include <gtest/gtest.h>

#include "solver/reduce/reduction.hpp"
#include "support/graphs.hpp"
#include "support/oracle.hpp"
#include "support/search_alone.hpp"
#include "support/straight_lines.hpp"

namespace uncross::test {
namespace {

TEST(Search, ReachesPublishedValuesFromAPoorDrawingWithoutTheHeuristic) {
  Rng rng(1);
  std::string proofs;
  for (const auto& [name, value] :
       {std::pair{"K6", 3}, {"petersen", 2}, {"K4,4", 4}, {"C3xC4", 4}, {"GP(8,3)", 4}, {"K3,6", 6}, {"K2,2,2,2", 6}}) {
    for (const bool from_book : {true, false})
      EXPECT_EQ(search_alone(relabelled(named(name), rng), from_book, &proofs), value) << name;
  }
  for (const char* step : {"\nsplit ", "\norbit "}) EXPECT_NE(proofs.find(step), std::string::npos) << step;
}

TEST(Search, AgreesWithBruteForceWithoutTheHeuristic) {
  Rng rng(2);
  int searched = 0;
  for (int trial = 0; trial < 120; ++trial) {
    for (const Core& core : reduce(random_messy(7, 14, rng)).cores) {
      EXPECT_EQ(std::min<Cost>(search_alone(core.graph, trial % 2 == 0), 4), brute_force(core.graph, 3)) << trial;
      ++searched;
    }
  }
  EXPECT_GT(searched, 40);
}

TEST(Search, IsExactWithOrderingAndKuratowskiRowsAlone) {
  Rng rng(3);
  std::string proofs;
  for (int trial = 0; trial < 24; ++trial) {
    Graph graph = relabelled(named(std::array{"K6", "K3,4", "petersen"}[trial % 3]), rng);
    for (Edge& edge : graph.edges) edge.weight = rng.below(5) < 2 ? kUncrossable : 1;
    EXPECT_EQ(std::min<Cost>(search_alone(graph, false, &proofs, {}, parity_formulation(false)), 5),
              brute_force(graph, 4))
        << trial;
  }
  for (const char* words : {" kuratowski 0 ", " kuratowski 3 ", " y "})
    EXPECT_NE(proofs.find(words), std::string::npos) << words;
}

TEST(Search, StaysExactWhenWaitingCasesLoseRowsToSaveMemory) {
  EXPECT_EQ(search_alone(named("K8"), true, nullptr, {.pool_bytes = 1}), 18);
}

// A split that lost the best drawings would end above these values of Kleitman, Asano and Ho.
TEST(Search, SplitsOnTwinsWithoutLosingADrawing) {
  Rng rng(5);
  std::string proofs;
  for (const auto& [name, value] : {std::pair{"K4,5", 8}, {"K1,3,4", 6}, {"K2,2,4", 4}})
    EXPECT_EQ(search_alone(relabelled(named(name), rng), true, &proofs), value) << name;
  EXPECT_NE(proofs.find("\ncap "), std::string::npos);
}

TEST(Search, KnowsKleitmansParityFromTheStructureAlone) {
  Rng rng(4);
  for (const char* name : {"K5", "K7", "K9", "K3,3", "K3,5", "K5,5", "K5,7"}) {
    const Graph graph = relabelled(named(name), rng);
    const StraightLines lines(graph, rng);
    int crossings = 0;
    for (EdgeId e = 0; e < graph.edge_count(); ++e) {
      for (EdgeId f = 0; f < e; ++f) crossings += lines.cross(e, f) ? 1 : 0;
    }
    EXPECT_EQ(kleitman_residue(graph), crossings % 2) << name;
  }
  for (const char* name : {"K6", "K4,5", "K4,4", "petersen", "K1,3,3"})
    EXPECT_FALSE(kleitman_residue(named(name))) << name;
}

}  // namespace
}  // namespace uncross::test
