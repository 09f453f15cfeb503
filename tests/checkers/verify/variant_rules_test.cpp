// The rules for the lower bounds of variants: proofs written by hand, each wrong in one rule.
#include <fmt/core.h>

#include "support/faults.hpp"

namespace uncross::test {
namespace {

std::string start_of_trees(const Graph& graph, const std::string& marks, const std::string& variant = "minor") {
  return fmt::format("uncross-proof 3 variant {} graph {} marked {} expansion {}", variant, spelled(graph), marks,
                     spelled(graph));
}

std::string start_of_simultaneous(const Graph& graph, const std::string& masks) {
  return fmt::format("uncross-proof 3 variant simultaneous graph {} members {}\n", spelled(graph), masks);
}

std::string repeated(const std::string& word, int times) {
  std::string text;
  while (times-- > 0) text += word + " ";
  return text;
}

// `graph` lies on these vertices of the input, and on its edges from `first_edge` on.
std::string part_text(const Graph& graph, const std::string& vertices, int first_edge = 0) {
  std::string text = spelled(graph) + vertices + "\n";
  for (EdgeId e = 0; e < graph.edge_count(); ++e) text += fmt::format("1 {} ", 2 * (first_edge + e));
  return text;
}

std::string included(const Graph& graph) {
  std::string proof;
  solve_and_check(graph, {.threads = 1}, &proof);
  return "include " + proof;
}

TEST(Checker, CountingInAMinor) {
  const Graph k6 = named("K6");  // 15 edges, where a planar graph has 12
  const std::string part = "part " + part_text(k6, "0 1 2 3 4 5");
  const std::string proof = start_of_trees(k6, "1 1 1 1 1 1") + part + "count 0 claim 2 inf";
  expect_faults_are_caught(proof, {{"claim 2", "claim 3", "only 2"},
                                   {"count 0", "count 1 0", "only 1"},
                                   {"count 0", "count 4 0 1 3 6", "fewer than three"},
                                   {"count 0", "count 0 " + part + "count 0", "used twice"},
                                   {"0 1 2 3 4 5\n", "0 1 2 3 4 4\n", "one image"},
                                   {"1 0 1 2 ", "1 1 1 2 ", "do not follow"},
                                   {"1 0 1 2 ", "1 2 1 0 ", "wrong vertex"},
                                   {"1 0 1 2 ", "2 2 5 1 2 ", "touches"},
                                   {"part 6 15\n0 1 1", "part 6 15\n0 1 2", "has weights"},
                                   {"uncross-proof 3", "uncross-proof 2", "unknown step"}});
  EXPECT_NE(verdict("uncross-proof 3 graph " + spelled(k6) + part + "count 0 claim 2 inf").find("no parts"),
            std::string::npos);
}

TEST(Checker, CountingGainsWithoutTrianglesAlone) {
  Graph graph = named("K3,5");
  const auto proof = [&] {
    return start_of_trees(graph, repeated("1", 8)) + "part " + part_text(graph, "0 1 2 3 4 5 6 7") +
           "count 0 claim 2 inf";
  };
  EXPECT_EQ(verdict(proof()), accepted(2, kInfinite));
  graph.edges.push_back({0, 1});
  EXPECT_NE(verdict(proof()).find("only 0"), std::string::npos);
}

// Two copies of K3,3 share two vertices. If both may be split, one crossing of their trees serves both copies.
TEST(Checker, PartsShareOneMarkedVertexAtMost) {
  const Graph k33 = named("K3,3");
  Graph both{10, k33.edges};
  const auto moved = [](VertexId v) { return v < 2 ? v : v + 4; };
  for (const Edge& edge : k33.edges) both.edges.push_back({moved(edge.u), moved(edge.v)});
  expect_faults_are_caught(start_of_trees(both, "1 0 0 0 0 0 0 0 0 0") + "part " + part_text(k33, "0 1 2 3 4 5") +
                               "count 0 part " + part_text(k33, "0 1 6 7 8 9", 9) + "count 0 claim 2 inf",
                           {{"marked 1 0", "marked 1 1", "form a cycle"}});
}

TEST(Checker, EveryPlaceOnATreeIsACase) {
  const Graph k5 = named("K5");
  std::string attached;
  for (EdgeId e = 0; e < k5.edge_count(); ++e) attached += fmt::format("attach {} ", e);
  ASSERT_EQ(k5.edges[9], (Edge{3, 4}));
  std::vector<std::string> cases;
  for (EdgeId place = 0; place < 9; ++place) {  // the last edge joins each earlier one of vertex 4, at the new node 5
    if (k5.edges[place].v != 4) continue;
    Graph graph{6, k5.edges};
    graph.edges[place].v = graph.edges[9].v = 5;
    graph.edges.push_back({4, 5});
    cases.push_back(included(graph));
  }
  const std::string all = cases[0] + cases[1] + cases[2];
  const std::string steps = "part " + part_text(k5, "0 1 2 3 4") + attached + all + "claim 1 inf";
  for (const std::string variant : {"minor", "hypergraph-tree"}) {
    expect_faults_are_caught(start_of_trees(k5, "0 0 0 0 1", variant) + steps,
                             {{all, cases[0] + cases[1], "expected a case"},
                              {all, cases[0] + cases[1] + cases[1], "another graph"},
                              {all, included(k5), "another graph"},
                              {"claim 1 1", "claim 0 1", "only 0"},
                              {"claim 1 inf", "claim 2 inf", "only 1"},
                              {"attach 8", "attach 7", "attached twice"},
                              {"marked 0 0 0 0 1", "marked 0 0 0 1 1", "another graph"},
                              {"marked 0 0 0 0 1", "marked 0 0 0 0 0", "another graph"}});
  }
}

TEST(Checker, EachGraphOfASimultaneousDrawingCountsOnce) {
  const Graph k6 = named("K6");
  const std::string rest = part_text(k6, "0 1 2 3 4 5") + included(k6);
  expect_faults_are_caught(
      start_of_simultaneous(k6, repeated("7", 15)) + "part 3 " + rest + "part 4 " + rest + "claim 9 inf",
      {{"claim 9", "claim 10", "only 9"},
       {"part 4", "part 6", "used twice"},
       {"part 4", "part 8", "lacks it"},
       {"members 7", "members 5", "only 6"},
       {included(k6), included(named("K7")), "another graph"}});
}

TEST(Checker, OddPairs) {
  const Graph k5 = named("K5");
  std::string pairs;  // the 15 without a common end
  std::string flips;
  for (EdgeId e = 0; e < k5.edge_count(); ++e) {
    for (EdgeId f = e + 1; f < k5.edge_count(); ++f) {
      if (k5.edges[e].has(k5.edges[f].u) || k5.edges[e].has(k5.edges[f].v)) continue;
      pairs += fmt::format(" {} {}", e, f);
      flips += fmt::format("flip {} {} pack 0 ", e, f);
    }
  }
  ASSERT_TRUE(pairs.starts_with(" 0 5 0 8"));
  const std::string start = start_of_simultaneous(k5, repeated("3", 10)) + "part 3 " + part_text(k5, "0 1 2 3 4");
  const std::string set = " 15" + pairs;
  expect_faults_are_caught(start + "pack 1" + set + " claim 2 inf", {{"claim 2", "claim 3", "only 2"},
                                                                     {"members 3", "members 1", "only 1"},
                                                                     {"part 3", "part 2", "only 1"},
                                                                     {"pack 1", "pack 2" + set, "twice in a packing"},
                                                                     {" 15 0 5", " 14", "depends on the drawing"},
                                                                     {" 15 0 5", " 15 0 1", "four ends"},
                                                                     {" 15 0 5", " 15 5 0", "increasing order"}});
  expect_faults_are_caught(start + flips + "pack 1" + set + " claim 2 inf",
                           {{"claim 2", "claim 3", "only 2"},
                            {"pack 1" + set, "pack 0", "only 0"},
                            {"flip 0 8", "flip 0 5", "decided twice"},
                            {"flip 0 5 pack 0", "flip 0 5 pack 1" + set, "right parity"},
                            {"pack 1" + set, "", "expected a case"}});
}

}  // namespace
}  // namespace uncross::test
