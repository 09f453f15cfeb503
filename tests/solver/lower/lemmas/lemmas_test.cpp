#include <gtest/gtest.h>

#include <algorithm>
#include <set>

#include "solver/lower/lemmas/copy_pool.hpp"
#include "solver/lower/lemmas/count.hpp"
#include "support/graphs.hpp"
#include "support/proofs.hpp"
#include "support/search_alone.hpp"

namespace uncross::test {
namespace {

Graph less_an_edge(const std::string& name) {
  Graph graph = named(name);
  graph.edges.pop_back();
  return graph;
}

// Counts from the smallest lemma up, with the theorems but with no search.
Cost counted_bound(Catalogue& catalogue) {
  catalogue.fill(Stop());
  catalogue.cite_all();
  std::int64_t work = 0;
  for (const int i : catalogue.order())
    catalogue.learn(i, count_guests(catalogue[i].graph, catalogue[i].guests, catalogue, work));
  return count_guests(catalogue.core(), catalogue.guests_of_core(), catalogue, work).bound;
}

TEST(Lemmas, EveryRowHoldsOnAGoodDrawingWithFewCrossings) {
  Rng rng(1);
  std::vector<Graph> graphs{named("K6xP3"), named("K5xC4"), named("K2,3,4"), less_an_edge("K9"), less_an_edge("K5,5")};
  for (int i = 0; i < 2; ++i) graphs.push_back(random_simple(19, 75, rng));
  std::array<int, 3> tight{};  // of subgraphs, subdivisions, and paths that overlap
  for (const Graph& original : graphs) {
    const Graph graph = relabelled(original, rng);
    const Model model(graph);
    const Result drawn = solve(graph, {.time_limit = 0.3, .threads = 1, .method = Method::kHeuristic});
    std::set<Literal> crossed;
    for (const auto [e, f] : drawn.drawing.value().crossings) crossed.insert(literal(model.crossing(e, f)));
    if (crossed.contains(literal(kZero)) || std::ssize(crossed) != drawn.upper_bound) continue;  // it is not good
    LemmaLibrary library({});
    Statements no_proof(nullptr);
    Catalogue catalogue(graph, library, no_proof, {});
    EXPECT_LE(counted_bound(catalogue), drawn.upper_bound);
    std::vector<Copy> copies = copy_pool(graph, catalogue.guests_of_core(), catalogue);
    copies.insert(copies.end(), catalogue.guests_of_core().begin(), catalogue.guests_of_core().end());
    for (const Copy& copy : copies) {
      const Cost at_least = catalogue[copy.lemma].bound() - copy.toll;
      const auto sum =
          std::ranges::count_if(literals_of(copy, model), [&](Literal lit) { return crossed.contains(lit); });
      ASSERT_GE(sum, at_least);
      const bool has_paths = std::ssize(copy.paths.items()) > 2 * copy.paths.size();
      tight[copy.toll > 0 ? 2 : has_paths ? 1 : 0] += sum <= at_least + copy.toll ? 1 : 0;
    }
  }
  for (const int count : tight) EXPECT_GT(count, 0);
}

// The values are Zarankiewicz's for K3,n, and those of Ouyang, Wang and Huang (2014) and Zheng and others (2008).
TEST(Lemmas, CountingProvesPublishedValuesUnderAnyLabels) {
  Rng rng(2);
  for (const auto& [graph, value, theorems] :
       std::vector<std::tuple<Graph, Cost, Theorems>>{{named("K3,24"), 132, {}},

                                                      {named("K5xC4"), 36, {}},
                                                      {less_an_edge("K13"), 210, {kHararyHill}}}) {
    const Result result = solve_and_check(relabelled(graph, rng), {.threads = 1, .at_least = value});
    EXPECT_EQ(result.lower_bound, value);
    EXPECT_EQ(result.theorems, theorems) << value;
  }
}

// Each of the three K6,12 in K6,6,6 has 180 crossings, and each crossing is in two of them at most.
TEST(Lemmas, TheTheoremsCountInAGraphThatHoldsTheirsAndAreNamed) {
  const Result result = solve_and_check(named("K6,6,6"), {.threads = 1, .at_least = 270});
  EXPECT_GE(result.lower_bound, 270);
  EXPECT_FALSE(result.theorems.empty());
}

// Each edge passes a new vertex. Those are joined in pairs, so that no reduction removes them.
TEST(Lemmas, AreFoundAsSubdivisions) {
  Rng rng(5);
  for (const auto& [name, value] : {std::pair{"K8", 18}, {"K4,7", 18}}) {
    const Graph original = named(name);
    Graph graph{.vertices = original.vertices};
    for (const Edge& edge : original.edges) {
      const VertexId middle = graph.vertices++;
      graph.edges.insert(graph.edges.end(), {{edge.u, middle}, {middle, edge.v}});
      if ((middle - original.vertices) % 2 == 1) graph.edges.push_back({middle - 1, middle});
    }
    graph = relabelled(graph, rng);
    LemmaLibrary library({});
    Statements no_proof(nullptr);
    Catalogue catalogue(graph, library, no_proof, {});
    EXPECT_GE(counted_bound(catalogue), value) << name;
    EXPECT_GE(solve_and_check(graph, {.threads = 1, .at_least = value}).lower_bound, value) << name;
  }
}

TEST(Lemmas, KeepTheirNumbersInAProofWithManyGraphs) {
  ProofStream stream;
  Average step{.multipliers = {1}, .rows = {Reason().word(Word::kCopy).number(0).number(3)}, .lemmas = {70'000}};
  Statements(&stream).average(1, step);
  EXPECT_NE(unpacked(stream.take_frames()).find("copy 70000 3"), std::string::npos);
}

TEST(Lemmas, AWeightedCoreHasThemToo) {
  Rng rng(3);
  for (int trial = 0; trial < 4; ++trial) {
    Graph graph = named(trial % 2 == 0 ? "K6" : "K3,5");
    for (Edge& edge : graph.edges) edge.weight = rng.below(6) == 0 ? 2 : 1;
    LemmaLibrary library({});
    Statements no_proof(nullptr);
    Catalogue catalogue(graph, library, no_proof, {});
    const Cost counted = counted_bound(catalogue);
    EXPECT_GE(counted, trial % 2 == 0 ? 3 : 4);
    EXPECT_LE(counted, search_alone(graph, true));
  }
  Graph heavy = named("K3,14");
  for (Edge& edge : heavy.edges) edge.weight = edge.has(3) || edge.has(4) ? 3 : 2;
  EXPECT_GE(solve_and_check(heavy, {.threads = 1, .at_least = 4 * 42, .no_theorems = true}).lower_bound, 4 * 42);
}

// K14 has 315 crossings and K9,10 has 320. The mesh makes the core too large for the search.
TEST(Lemmas, ALargeCoreCitesTheTheoremsForTheClustersInIt) {
  Rng rng(4);
  Graph graph = named("P24xP24");
  const std::vector<int> places = rng.permutation(graph.vertices);
  int taken = 0;
  for (const char* name : {"K14", "K9,10"}) {
    const Graph cluster = named(name);
    const int first = std::exchange(graph.vertices, graph.vertices + cluster.vertices);
    for (const Edge& edge : cluster.edges) graph.edges.push_back({first + edge.u, first + edge.v});
    for (VertexId v = 0; v < 3; ++v) graph.edges.push_back({first + v, places[taken++]});
  }
  const Result result = solve_and_check(relabelled(graph, rng), {.threads = 1, .at_least = 635});
  EXPECT_GE(result.lower_bound, 635);
  EXPECT_EQ(result.theorems, (Theorems{kHararyHill, kZarankiewicz}));
}

}  // namespace
}  // namespace uncross::test
