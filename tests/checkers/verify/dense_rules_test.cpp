// The rules for dense and symmetric graphs: proofs written by hand, each wrong in one rule, and real drawings.
#include <fmt/core.h>

#include <algorithm>
#include <set>
#include <sstream>

#include "graph/basics.hpp"
#include "support/faults.hpp"
#include "verify/along.hpp"

namespace uncross::test {
namespace {

// The graph is number 1, and the lemma number 2.
std::string with_lemma(const Graph& graph, const std::string& lemma) {
  return "uncross-proof 3 graph " + spelled(graph) + as_its_own_piece(graph) + "lemma " + spelled(named(lemma)) +
         "euler 2\n";
}

DartId dart_from_to(const Graph& graph, VertexId tail, VertexId head) {
  DartId dart = 0;
  while (graph.tail(dart) != tail || graph.head(dart) != head) ++dart;
  return dart;
}

// The first `owned` edges belong to the start.
std::string path_text(const Graph& graph, int owned, const std::vector<VertexId>& vertices) {
  std::string text = fmt::format(" {} {}", owned, vertices.size() - 1);
  for (std::size_t i = 1; i < vertices.size(); ++i)
    text += fmt::format(" {}", dart_from_to(graph, vertices[i - 1], vertices[i]));
  return text;
}

// The edges among the first vertices, each as a path.
std::string edges_below(const Graph& graph, int vertices) {
  std::string text;
  for (const Edge& edge : graph.edges)
    text += std::max(edge.u, edge.v) < vertices ? path_text(graph, 0, {edge.u, edge.v}) : "";
  return text;
}

TEST(Checker, AlongASubdivision) {
  Graph graph = named("K5");  // its edge 0-1 passes through 5
  graph.edges[0] = {0, graph.vertices++};
  graph.edges.push_back({5, 1});
  const std::string proof = with_lemma(graph, "K5") + "search 1 0 bound 0 9 1 0 1 1 along 2 1 0 1 2 3 4" +
                            edges_below(graph, 5) + " 1 2 0 20 claim 1 inf";
  expect_faults_are_caught(proof, {{"along 2 1", "along 2 2", "more than is proven"},
                                   {"2 1 0 1 2 3 4", "2 1 0 0 2 3 4", "one image"},
                                   {"1 2 0 20", "1 1 0", "an edge of its own"},
                                   {"1 2 0 20", "1 1 2", "an edge of its own"},
                                   {"1 2 0 20", "1 2 0 21", "broken"},
                                   {"1 2 0 20", "1 4 0 1 0 20", "repeats"},
                                   {"1 2 0 20", "1 2 2 5", "only 0"},  // through vertex 2, for a toll of 1
                                   {"uncross-proof 3", "uncross-proof 2", "expected"}});
}

// The missing edge of K6 - e passes vertex 2, where three other edges end. That leaves 3 - 1 crossings, and some count
// twice.
TEST(Checker, AlongPathsThatOverlap) {
  Graph graph = named("K6");
  graph.edges.erase(graph.edges.begin());
  const std::string row = "along 2 3 0 1 2 3 4 5" + edges_below(graph, 6) + path_text(graph, 1, {0, 2, 1});
  expect_faults_are_caught(
      with_lemma(graph, "K6") + "search 1 0 bound 0 9 2 0 1 1 " + row + " claim 1 inf",
      {{"claim 1", "claim 2", "only 1"}, {"0 1 1 along", "0 1 2305843009213693952 along", "too large"}});
}

std::vector<VertexId> random_path(const Graph& graph, VertexId start, VertexId goal, Rng& rng) {
  const Lists darts = darts_by_tail(graph);
  std::vector<VertexId> path{start};
  while (path.back() != goal) {
    const auto ways = darts[path.back()];
    const bool is_direct =
        std::ranges::any_of(ways, [&](DartId dart) { return graph.head(dart) == goal; }) && rng.below(8) > 0;
    const VertexId next = is_direct ? goal : graph.head(ways[rng.below(static_cast<int>(ways.size()))]);
    path.erase(std::ranges::find(path, next), path.end());
    path.push_back(next);
  }
  return path;
}

// The drawings have few crossings or none, so that many rows are tight.
TEST(Checker, EveryAlongRowHoldsOnOptimalDrawings) {
  Rng rng(1);
  int tight = 0;
  for (int trial = 0; trial < 40; ++trial) {
    const Graph graph = random_simple(7, 16 + rng.below(4), rng);
    const Drawing drawing = solve(graph, {.threads = 1}).drawing.value();
    verify::Graph host{graph.vertices, {}};
    for (const Edge& edge : graph.edges) host.edges.push_back({edge.u, edge.v, 1});
    const verify::Variables variables(host, 3);
    std::set<int> crossed;
    for (const auto [e, f] : drawing.crossings) crossed.insert(2 * variables.crossing(e, f));
    for (int row = 0; row < 60; ++row) {
      const auto [name, crossings] = std::array{std::pair{"K5", 1}, std::pair{"K3,3", 1}, std::pair{"K6", 3}}[row % 3];
      const Graph lemma = named(name);
      const std::vector<int> image = rng.permutation(graph.vertices);
      verify::Graph guest{lemma.vertices, {}};
      std::string text;
      for (VertexId v = 0; v < lemma.vertices; ++v) text += fmt::format(" {}", image[v]);
      for (const Edge& edge : lemma.edges) {
        guest.edges.push_back({edge.u, edge.v, 1});
        text += path_text(graph, rng.below(4), random_path(graph, image[edge.u], image[edge.v], rng));
      }
      std::istringstream stream(text);
      verify::Tokens tokens(stream);
      const verify::Row said = verify::read_along_row(tokens, variables, guest, crossings);
      const auto sum = std::ranges::count_if(said.literals, [&](int literal) { return crossed.contains(literal); });
      ASSERT_GE(sum, said.at_least) << text;
      tight += sum == said.at_least ? 1 : 0;
    }
  }
  EXPECT_GT(tight, 30);
}

// Each crossing of K7 is in three of its seven K6, so there are 7 at least, and 7 is odd.
TEST(Checker, Average) {
  const std::string group = "2  1 2 3 4 5 6 0  1 0 2 3 4 5 6";
  expect_faults_are_caught(
      with_lemma(named("K7"), "K6") + "average 1 " + group + "\n3 1 7 copy 2 3 0 1 2 3 4 5 claim 7 inf",
      {{"claim 7", "claim 8", "only 7"},
       {"3 1 7 copy", "3 1 8 copy", "only 0"},
       {group, "0", "only 0"},
       {group, "1  1 0 2 3 4 5 6", "only 0"},
       {"1 0 2 3 4 5 6", "1 1 2 3 4 5 6", "one image"},
       {"copy 2 3 0 1 2 3 4 5", "assumed 0", "expected"},
       {"uncross-proof 3", "uncross-proof 2", "unknown step"}});
  Graph heavy = named("K7");
  heavy.edges[0].weight = 2;
  EXPECT_NE(verdict("uncross-proof 3 graph 0 0 lemma " + spelled(heavy) + "average 1 " + group + " 1 0 claim 0 inf")
                .find("weight"),
            std::string::npos);
}

// In K3,3 edge 3j + i joins vertex i to vertex 3 + j. The ear says that the stars of 3 and 4 cross if their rotations
// agree. The walk says that two of the three rotations do, and the turn of 3, 4 and 5 makes all pairs alike.
TEST(Checker, AnAverageFollowsLinksAndTheirSigns) {
  const std::string rows =
      " 1 2\n3 ear 4 1 6 9 2 2 5 10 not 0\n1 walk 3 0 1 2 3 4 5 6 7 8 not 3 s 0 1 2 3 4 5 s 3 4 5 6 7 8 s 0 1 2 6 7 8";
  const std::string start = with_lemma(named("K3,3"), "K5") + "average 1 ";
  expect_faults_are_caught(start + "1  0 1 2 4 5 3" + rows + " claim 1 inf",
                           {{"claim 1", "claim 2", "only 1"}, {"1  0 1 2 4 5 3", "1  0 1 2 4 3 5", "only 0"}});
  // Exchanging the sides maps no link to its complement, but a reflection of K4 does. Then the link is 1/2, and proves
  // nothing.
  const std::string plane =
      with_lemma(named("K4"), "K5") + "average 1 2 1 2 3 0 1 0 2 3 1 1 100 ear 3 0 4 3 2 6 9 not ";
  for (const char* named_ones : {"0", "1 s 0 1 3 0 2 4"})
    EXPECT_FALSE(verdict(plane + named_ones + " claim 1 inf").starts_with("accepted"));
}

// If all three pairs of stars of K3,3 cross, it has 3 crossings. Case 2 has a pair that does not.
TEST(Checker, Cap) {
  const std::string proof =
      with_lemma(named("K3,3"), "K3,3") + "search 1 0 cap 0 3 0 1 2 3 3 4 5 0 1  0 1 2 4 5 3  1 2\n" +
      "bound 1 3 1 0 3 1 assumed 0 1 assumed 1 1 assumed 2\n" +
      "orbit 2 x 0 7 1  0 1 2 4 3 5  3 4\nbound 3 1 1 0 1 1 copy 2 1 0 1 2 3 4 5 bound 4 1 1 0 0 claim 1 inf";
  expect_faults_are_caught(proof,
                           {{"5 0 1  0 1 2 4 5 3", "5 0 0", "out of range"},
                            {"3 3 4 5 0 1", "3 3 4 5 6 1", "out of range"},
                            {"0 1 2 4 5 3", "0 1 3 2 4 5", "not an edge"},
                            {"0 1 2 4 3 5", "0 1 2 4 5 3", "assumed rows"},
                            {"x 0 7", "x 0 4", "fixed variable"},
                            {"1 assumed 2", "1 assumed 1", "case 1 is still open"},
                            {"orbit 2 x 0 7 1  0 1 2 4 3 5", "cap 2 3 0 1 2 3 6 7 8 0 1  0 1 2 5 4 3", "assumed rows"},
                            {"uncross-proof 3", "uncross-proof 2", "unknown step"}});
}

// Guy's values, and drawings with as many crossings.
TEST(Checker, Extend) {
  for (const auto& [name, value] : {std::pair{"K5", 1}, {"K6", 3}, {"K7", 9}, {"K8", 18}}) {
    expect_faults_are_caught(
        with_lemma(named(name), "K5") + fmt::format("extend 1 {0} claim {0} inf", value),
        {{fmt::format("extend 1 {}", value), fmt::format("extend 1 {}", value + 1), "fewer crossings"},
         {fmt::format("claim {}", value), fmt::format("claim {}", value + 1), "only"},
         {"uncross-proof 3", "uncross-proof 2", "unknown step"}});
  }
  for (const auto& [name, cause] : {std::pair{"K3,3", "not complete"}, {"K4", "too few"}, {"K12", "too many"}})
    EXPECT_NE(verdict(with_lemma(named(name), "K5") + "extend 1 1 claim 1 inf").find(cause), std::string::npos) << name;
}

}  // namespace
}  // namespace uncross::test
