// For each rule, a proof written by hand is accepted, and is rejected once it is wrong in that rule alone.
#include <fmt/core.h>
#include <gtest/gtest.h>

#include <sstream>

#include "support/faults.hpp"
#include "verify/same_graph.hpp"

namespace uncross::test {
namespace {

// In K7 the edge from u to v > u is number v(v-1)/2 + u: 01 is 0, 02 is 1, 12 is 2, 03 is 3, 13 is 4, 23 is 5, ...
std::string with_row_in_k7(const std::string& row) {
  return searching("K7") + "bound 0 9 1 0 1\n1 " + row + "\nclaim 0 inf";
}

// In K3,3 edge 3j + i joins vertex i to vertex 3 + j.
std::string k33_row() { return "kuratowski 0 9 1 0 0 1 2 0 1 4 0 1 6 0 1 8 0 1 10 0 1 12 0 1 14 0 1 16 0"; }

TEST(Checker, Ear) {
  // The cycle 0 1 2, and the ear 0 3 4 1.
  expect_faults_are_caught(with_row_in_k7("ear 3 0 4 3 3 6 18 15 not 0"),
                           {{"3 6 18 15", "3 6 15 18", "do not follow"},
                            {"3 6 18 15", "4 6 11 16 15", "touches"},
                            {"3 6 18 15", "2 6 18", "does not end on its cycle"},
                            {"3 6 18 15", "1 0", "not three edges"},
                            {"3 6 18 15", "2 6 7", "to itself"},
                            {"ear 3 0 4 3", "ear 3 0 4 10", "does not close"},
                            {"ear 3 0 4 3", "ear 6 0 4 3 0 4 3", "touches"},
                            {"not 0", "not 1 x 0 9", "right parity"},
                            {"not 0", "not 2 x 0 9 x 0 9", "twice"},
                            {"not 0", "not 2 x 0 9 x 0 20", "not in its equation"}});
}

TEST(Checker, DisjointCycles) {
  // The cycles 0 1 2 and 3 4 5.
  expect_faults_are_caught(with_row_in_k7("cycles 3 0 4 3 3 18 28 27 not 1 x 0 9"),
                           {{"not 1 x 0 9", "not 0", "right parity"},
                            {"3 18 28 27", "3 6 18 13", "touches"},
                            {"3 18 28 27", "2 18 19", "does not close"},
                            {"x 0 9", "x 0 1", "cannot cross"}});
}

TEST(Checker, Walk) {
  expect_faults_are_caught(with_row_in_k7("walk 3 0 1 3 0 2 4 1 2 5 not 1 s 0 1 3 0 2 4"),
                           {{"not 1 s 0 1 3 0 2 4", "not 0", "right parity"},
                            {"1 2 5", "0 1 2", "not three edges"},
                            {"1 2 5", "2 1 5", "increasing"},
                            {"1 2 5", "0 2 4", "to itself"}});
}

TEST(Checker, ASumOfEquationsCancelsWhatTheyShare) {
  expect_faults_are_caught(with_row_in_k7("cycles 3 0 4 3 3 18 28 27 cycles 3 0 4 3 3 18 38 37 not 1 x 0 14"),
                           {{"x 0 14", "x 0 9", "not in its equation"}, {"not 1 x 0 14", "not 0", "right parity"}});
}

TEST(Checker, RotationAndOrder) {
  expect_faults_are_caught(with_row_in_k7("rotation 0 1 3 6"),
                           {{"0 1 3 6", "0 1 3 5", "not three edges"}, {"0 1 3 6", "0 1 3 3", "to itself"}});
  expect_faults_are_caught(with_row_in_k7("order 0 5 9 14"), {{"5 9 14", "5 9 5", "with itself"}});
}

TEST(Checker, Clique) {
  expect_faults_are_caught(with_row_in_k7("clique 3 0 1 3 0 0 2 4 1 1 2 5 0"),
                           {{"1 2 5 0", "0 1 2 0", "not three edges"},
                            {"1 2 5 0", "1 2 5 2", "out of range"},
                            {"3 0 1 3 0 0 2 4 1 1 2 5 0", "4 0 1 3 0 0 1 6 0 0 3 6 0 1 3 6 0", "one link twice"},
                            {"uncross-proof 2", "uncross-proof 1", "expected"}});
}

// Any two vertices of K3,5 with the same rotation force a crossing, and at least four of the ten pairs agree.
TEST(Checker, ACliqueRowProvesZarankiewiczsBoundAndNoMore) {
  std::string rows = "1 clique 5";
  for (int j = 0; j < 5; ++j) rows += fmt::format(" {} {} {} 0", 3 * j, 3 * j + 1, 3 * j + 2);
  for (int j = 0; j < 5; ++j) {
    for (int k = 0; k < j; ++k) {
      rows += fmt::format("\n1 ear 4 {} {} {} {} 2 {} {} not 0", 6 * k + 1, 6 * j, 6 * j + 3, 6 * k + 2, 6 * k + 5,
                          6 * j + 4);
    }
  }
  expect_faults_are_caught(searching("K3,5") + "bound 0 9 1 0 11\n" + rows + "\nclaim 4 inf",
                           {{"claim 4", "claim 5", "only 4"}});
}

TEST(Checker, RowsOfTheOrderingFormulation) {
  expect_faults_are_caught(with_row_in_k7("needs 0 5 9"),
                           {{"0 5 9", "0 5 1", "cannot cross"}, {"0 5 9", "0 5 5", "with itself"}});
  expect_faults_are_caught(with_row_in_k7("either 0 5 9"), {{"0 5 9", "0 1 9", "cannot cross"}});
  expect_faults_are_caught(with_row_in_k7("cyclic 0 5 9 14"), {{"5 9 14", "5 9 5", "with itself"}});
  expect_faults_are_caught(searching("K3,3") + "bound 0 1 1 0 1 1 shadow" + k33_row().substr(10) + " claim 1 inf",
                           {{"1 16 0", "1 14 0", "neither K5 nor K3,3"},
                            {"shadow 0", "shadow 1 0 1 4", "misses one of its crossings"},
                            {"claim 1", "claim 2", "only 1"}});
}

std::string third_header(const Graph& graph) { return "uncross-proof 3 graph " + spelled(graph); }

TEST(Checker, Theorem) {
  const auto citing = [](const Graph& graph, const std::string& rest) {
    return third_header(graph) + as_its_own_piece(graph) + "theorem 1 " + rest;
  };
  expect_faults_are_caught(citing(named("K7"), "harary-hill claim 9 inf"),
                           {{"claim 9", "claim 10", "only 9"},
                            {"harary-hill", "zarankiewicz", "not complete bipartite"},
                            {"harary-hill", "guy", "unknown theorem"},
                            {"theorem 1", "theorem 0", "neither a piece nor a lemma"},
                            {"uncross-proof 3", "uncross-proof 2", "unknown step"}});
  expect_faults_are_caught(citing(named("K5,6"), "zarankiewicz claim 24 inf"),
                           {{"claim 24", "claim 25", "only 24"}, {"zarankiewicz", "harary-hill", "not complete"}});
  for (const auto& [name, theorem] : {std::pair("K7", "harary-hill"), std::pair("K5,6", "zarankiewicz")}) {
    Graph graph = named(name);
    graph.edges.pop_back();
    EXPECT_NE(verdict(citing(graph, theorem) + " claim 0 inf").find("not complete"), std::string::npos);
  }
  // The prism has the degrees and the size of K3,3.
  EXPECT_NE(verdict(citing(named("C3xK2"), "zarankiewicz claim 0 inf")).find("not complete"), std::string::npos);
}

TEST(Checker, ATheoremIsReportedAndCanBeRefusedAlsoInAnIncludedProof) {
  const std::string inner =
      third_header(named("K5")) + as_its_own_piece(named("K5")) + "theorem 1 harary-hill claim 1 inf";
  const std::string outer = header(named("K6")) + "include " + inner + " claim 0 inf";
  for (const std::string& proof : {inner, outer}) {
    std::istringstream file(proof);
    EXPECT_EQ(verify::check_proof(file).theorems, std::set<std::string>{"harary-hill"});
    std::istringstream again(proof);
    EXPECT_THROW(verify::check_proof(again, false), verify::Rejection);
  }
}

// Two copies of K5 that share vertex 4.
TEST(Checker, Sum) {
  const Graph five = named("K5");
  Graph both{.vertices = 9, .edges = five.edges};
  for (const Edge& edge : five.edges) both.edges.push_back({edge.u + 4, edge.v + 4});
  const std::string start = third_header(both) + as_its_own_piece(both) + "lemma " + spelled(five);
  expect_faults_are_caught(start + "euler 2 sum 1 2  2 0 1 2 3 4  2 4 5 6 7 8 claim 2 inf",
                           {{"claim 2", "claim 3", "only 2"},
                            {"euler 2", "", "only 0"},
                            {"2 4 5 6 7 8", "2 4 3 2 1 0", "not an edge of its own"},
                            {"2 4 5 6 7 8", "2 3 5 6 7 8", "not an edge of its own"},
                            {"2 4 5 6 7 8", "2 5 5 6 7 8", "one image"},
                            {"3 4 1\neuler", "3 4 2\neuler", "heavier"},
                            {"sum 1", "sum 0", "neither a piece nor a lemma"},
                            {"uncross-proof 3", "uncross-proof 2", "unknown step"}});
}

// Each edge of K6 is its own path, so the bound is that of K6.
TEST(Checker, Route) {
  const std::string start = third_header(named("K6")) + as_its_own_piece(named("K6"));
  const std::string lengths = " 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 ";
  const std::string trees =
      " 3 36  1 1 1 1 1 1  2  1" + lengths + "6 5 4 3 2 1 0  2" + lengths + "6 0 1 2 3 4 5 claim 3 inf";
  expect_faults_are_caught(start + "route 1 harary-hill" + trees,
                           {{"claim 3", "claim 4", "only 3"},
                            {"3 36", "3 35", "only 1"},
                            {"3 36", "3 72", "only 2"},
                            {"3 36", "3 0", "out of range"},
                            {"3 36", "4 36", "less than D"},
                            {"3 36", "137438953472 36", "too many paths"},
                            {"6 0 1 2 3 4 5", "5 0 1 2 3 4", "less than D"},
                            {"6 0 1 2 3 4 5", "6 0 1 2 3 4 4", "more than D"},
                            {"36  1 1 1", "36  0 1 1", "has no terminal"},
                            {"36  1 1 1", "36  0 0 1", "too few terminals"},
                            {"7 6 0", "0 6 0", "out of range"},
                            {"route 1", "route 0", "neither a piece nor a lemma"},
                            {"uncross-proof 3", "uncross-proof 2", "unknown step"}});
  // K6 has six copies of K5, and each crossing is in two.
  const std::string five = "lemma " + spelled(named("K5"));
  expect_faults_are_caught(start + five + "euler 2 route 1 2" + trees,
                           {{"claim 3", "claim 4", "only 3"},
                            {"euler 2", "", "only 0"},
                            {"3 4 1\neuler", "3 4 2\neuler", "smaller complete graph"},
                            {five, "lemma " + spelled(named("K3,3")), "smaller complete graph"},
                            {five, "lemma " + spelled(named("K4")), "smaller complete graph"},
                            {five, "lemma " + spelled(named("K7")), "smaller complete graph"}});
  const Graph apart = disjoint_union(named("K3"), named("K3"));
  EXPECT_NE(verdict(third_header(apart) + as_its_own_piece(apart) +
                    "route 1 harary-hill 1 1  1 1 1 1 1 1  1  1 1 1 1 1 1 1  6 0 1 2 3 4 5 claim 0 inf")
                .find("not connected"),
            std::string::npos);
}

TEST(Checker, Triangle) {
  // The triangle 01, 12, 02; the edges 34 and 56; and the walk from 4 to 5.
  expect_faults_are_caught(with_row_in_k7("triangle 0 2 1 9 20 1 28"),
                           {{"0 2 1 9", "0 1 2 9", "not a triangle"},
                            {"0 2 1 9", "0 2 3 9", "not a triangle"},
                            {"1 9 20", "1 5 20", "cannot cross"},
                            {"20 1 28", "20 0", "does not join"},
                            {"20 1 28", "20 1 29", "do not follow"},
                            {"20 1 28", "20 2 17 24", "touches the triangle"},
                            {"20 1 28", "20 2 18 28", "runs along"}});
}

// A K3,3 has one crossing or at least three. Only the second case is closed by the row that it assumes.
TEST(Checker, AnOddSumSplitsACaseIntoOneCrossingAndThree) {
  const std::string odd = "odd 0" + k33_row().substr(10) + " 1 2\n";
  expect_faults_are_caught(
      searching("K3,3") + odd + "bound 2 3 1 0 1 1 assumed 0\nbound 1 3 1 0 1 1 " + k33_row() + "\nclaim 1 inf",
      {{"claim 1", "claim 2", "only 1"},
       {"assumed 0", "assumed 1", "out of range"},
       {"1 1 " + k33_row(), "1 1 assumed 0", "only 0"},
       {"bound 2 3 1 0 1 1 assumed 0", "orbit 2 x 0 4 1 0 1 2 3 4 5 3 4", "assumed rows"},
       {"bound 2 3 1 0 1 1 assumed 0", "sort 2 vertices 1 2 0 1", "with decisions"}});
  // The path of edge 03 passes through its crossing with edge 26, which is on no path.
  EXPECT_NE(
      verdict(
          searching("K7") +
          "odd 0 2 3 1 17 17 1 3 9 2 6 0 6 1 1 8 0 1 10 0 1 12 0 1 14 0 1 16 0 1 20 0 1 22 0 1 24 0 1 2 claim 0 inf")
          .find("assumes a crossing"),
      std::string::npos);
}

TEST(Checker, OnlyInterchangeableVerticesAreSorted) {
  expect_faults_are_caught(
      searching("K3,3") + "sort 0 edges 2 3 0 1 2 3 3 4 5\nbound 0 1 1 0 1 1 assumed 4\nclaim 0 inf",
      {{"3 0 1 2 3 3 4 5", "3 0 1 3 3 2 4 5", "cannot be swapped"},
       {"3 3 4 5", "2 0 1", "two classes"},
       {"sort 0 edges", "sort 0 vertices", "out of range"},
       {"sort 0", "split 0 x 0 4 1 0 sort 0", "with decisions"},
       {"claim 0", "claim 1", "only 0"}});
}

TEST(Checker, Kuratowski) {
  expect_faults_are_caught(searching("K3,3") + "bound 0 1 1 0 1 1 " + k33_row() + " claim 1 inf",
                           {{"1 16 0", "1 14 0", "neither K5 nor K3,3"},
                            {"1 16 0", "2 4 0 12 0", "do not follow"},
                            {"1 16 0", "1 16 1", "out of range"},
                            {"kuratowski 0", "kuratowski 1 0 1 4", "misses one of its crossings"},
                            {"kuratowski 0", "kuratowski 2 0 1 1 1 1 0", "cannot cross"}});
}

TEST(Checker, KuratowskiPathsMustBeDisjointAndBipartite) {
  // Nine edges of K7 that form a prism, which is cubic but planar.
  EXPECT_NE(verdict(with_row_in_k7("kuratowski 0 9 1 0 0 1 2 0 1 4 0 1 18 0 1 26 0 1 28 0 1 6 0 1 14 0 1 24 0"))
                .find("neither"),
            std::string::npos);
  // K3,3 on 012 and 345, with 0-3 led through 6; then also 1-4.
  expect_faults_are_caught(
      with_row_in_k7("kuratowski 0 9 2 30 0 37 0 1 8 0 1 10 0 1 12 0 1 14 0 1 16 0 1 20 0 1 22 0 1 24 0"),
      {{"1 14 0", "2 32 0 39 0", "not disjoint"}, {"1 14 0", "2 4 0 16 0", "not disjoint"}});
}

TEST(Checker, AKuratowskiRowThatAssumesACrossingProvesNothingWithoutIt) {
  // Edges 0 and 4 are assumed to cross, and the path of edge 0 passes straight through. That of edge 4 would touch it.
  const std::string row =
      "kuratowski 2 0 1 4 4 1 0 9 2 0 0 0 1 1 2 0 1 4 0 1 6 0 2 8 0 8 1 1 10 0 1 12 0 1 14 0 1 16 0";
  EXPECT_NE(verdict(searching("K3,3") + "bound 0 1 1 0 1 1 " + row + " claim 1 inf").find("not disjoint"),
            std::string::npos);
}

TEST(Checker, BoundsAndCases) {
  const std::string proof =
      searching("K3,3") + "bound 0 2 4 0 1 1 " + k33_row() + "\nsplit 0 x 0 4 1 2\nbound 1 1 4 1 4 0\nclaim 1 inf";
  EXPECT_EQ(verdict(proof), accepted(1, kInfinite));
  const std::string tree =
      searching("K3,3") + "split 0 x 0 4 1 2\nbound 2 1 1 0 0\nbound 1 1 4 0 1 4 " + k33_row() + "\nclaim 1 inf";
  expect_faults_are_caught(
      tree, {{"bound 2 1 1 0 0", "", "case 2 is still open"},
             {"bound 2 1 1 0 0", "bound 0 1 1 0 0", "no such case"},
             {"bound 2 1 1 0 0", "split 2 x 0 4 3 4", "fixed variable"},
             {"x 0 4 1 2", "x 0 4 1 1", "in use"},
             {"0 1 4 kur", "0 1 -4 kur", "not negative"},
             {"0 1 4 kur", "0 1 0 kur", "out of range"},
             {"0 1 4 kur", "0 1 99999999999999999999 kur", "too large"},
             {"0 1 4 kur", "0 1 4611686018427387904 kur", "lower bound of only 0"},
             {"0 1 4 kur", "0 2 4611686018427387904 " + k33_row() + " 1 kur", "multipliers are too large"},
             {"bound 1 1 4 0", "bound 1 1 0 0", "out of range"},
             {"bound 1 1 4 0", "bound 1 1 4 1 4", "out of range"},
             {"claim 1", "claim 2", "lower bound of only 1"},
             {"claim 1", "claim inf", "lower bound of only 1"}});
}

// With cutoff 1 and no rows, every crossing is fixed to 0, and then the Kuratowski row cannot hold.
TEST(Checker, FixingsProveNoMoreThanTheCutoffThatTheyAssumed) {
  expect_faults_are_caught(searching("K3,3") + "bound 0 1 1 0 0\nbound 0 5 1 0 1 100 " + k33_row() + "\nclaim 1 inf",
                           {{"claim 1", "claim 5", "lower bound of only 1"},
                            {"bound 0 1 1 0 0", "bound 0 2 1 0 0", "lower bound of only 0"}});
}

TEST(Checker, Pieces) {
  // A triangle 0 1 2 whose side 0-1 is doubled by the path 0 3 1, and whose side 1-2 has a detour 1 3 2.
  const std::string proof =
      "uncross-proof 1 graph 4 7  0 1 1  1 2 1  2 0 inf  0 3 1  3 1 1  1 3 1  3 2 1\n"
      "piece 0 3 3  0 1 2  1 2 1  2 0 inf  0 1 2\n3 0 1 6 1 8 1\n1 2 1\n1 4 1\nclaim 0 inf";
  expect_faults_are_caught(proof, {{"\n1 2 1\n", "\n2 10 1 12 1\n", "share an inner vertex"},
                                   {"\n1 2 1\n", "\n2 9 1 12 1\n", "share an edge"},
                                   {"3 0 1 6 1 8 1", "1 0 2", "more along an edge"},
                                   {"3 0 1 6 1 8 1", "1 0 1", "not a flow"},
                                   {"3 0 1 6 1 8 1", "2 0 1 6 1", "not a flow"},
                                   {"3 0 1 6 1 8 1", "3 0 1 5 1 3 1", "share an inner vertex"},
                                   {"1 2 1  2 0 inf  0 1 2", "1 2 inf  2 0 inf  0 1 2", "has a crossable edge"},
                                   {"2 0 inf  0 1 2", "2 0 inf  0 1 1", "are one"},
                                   {"2 0 inf  0 1 2", "1 0 1  0 1 2", "parallel"}});
}

TEST(Checker, EulerBoundsAddUpOnlyOverDisjointPieces) {
  const std::string piece = as_its_own_piece(named("K6"));
  expect_faults_are_caught(header(named("K6")) + piece + "euler 1 euler 1 claim 3 inf",
                           {{"claim 3", "claim 4", "only 3"},
                            {"euler 1 claim 3", piece + "euler 2 claim 6", "share an edge"},
                            {"euler 1 claim", "euler 0 claim", "neither a piece"}});
  expect_faults_are_caught(searching("K4,4") + "euler 1 claim 4 inf", {{"claim 4", "claim 5", "only 4"}});
  expect_faults_are_caught(searching("K2,2,2") + "euler 1 claim 0 inf", {{"claim 0", "claim 1", "only 0"}});
}

TEST(Checker, Parity) {
  // Euler gives 6 for K7, whose drawings are all odd.
  expect_faults_are_caught(searching("K7") + "euler 1 parity 1 claim 7 inf",
                           {{"claim 7", "claim 8", "only 7"}, {"parity 1", "", "only 6"}});
  EXPECT_NE(verdict(searching("K6") + "parity 1 claim 0 inf").find("not fixed"), std::string::npos);
  Graph heavy = named("K5");
  heavy.edges[0].weight = 2;
  EXPECT_NE(verdict(header(heavy) + "lemma " + spelled(heavy) + "parity 1 claim 0 inf").find("unweighted"),
            std::string::npos);
}

TEST(Checker, Orbit) {
  // With these generators all crossings of K3,3 are one orbit. Case 1 has none, which the row forbids; case 2 has one.
  const std::string proof = searching("K3,3") + "orbit 0 x 0 4 3  1 2 0 3 4 5  1 0 2 3 4 5  0 1 2 4 5 3  1 2\n" +
                            "orbit 2 x 4 8 1  3 4 5 0 1 2  3 4\nbound 3 1 1 0 0 bound 4 1 1 0 0\n" +
                            "bound 1 1 1 0 1 100 " + k33_row() + " claim 1 inf";
  expect_faults_are_caught(proof, {{"0 1 2 4 5 3", "0 1 3 2 4 5", "not an edge"},
                                   {"0 1 2 4 5 3", "0 1 2 4 4 3", "one image"},
                                   {"0 1 2 4 5 3", "0 1 2 3 4 5", "case 1 is still open"},
                                   {"3 4 5 0 1 2", "0 2 1 3 4 5", "decisions"},
                                   {"orbit 2 x 4 8", "orbit 2 s 0 1 2 3 4 5", "one of crossings"},
                                   {"orbit 2 x 4 8", "split 2 s 0 1 2 3 4 5 5 6 orbit 5 x 4 8", "decisions"}});
  Graph heavy = named("K3,3");
  heavy.edges[0].weight = 2;
  EXPECT_NE(
      verdict(header(heavy) + "lemma " + spelled(heavy) + "search 1 0 orbit 0 x 0 4 1 1 0 2 3 4 5 1 2 claim 0 inf")
          .find("weight"),
      std::string::npos);
}

TEST(Checker, LemmasAndTheirCopies) {
  const std::string k5 = spelled(named("K5"));
  const std::string use = "bound 0 9 1 0 1 1 copy 2 1 0 1 2 3 4 claim 1 inf";
  expect_faults_are_caught(
      searching("K3,1,1,1,1") + "lemma " + k5 + "euler 2 bound 0 9 1 0 1 1 copy 2 1 0 3 4 5 6 claim 1 inf",
      {{"copy 2 1", "copy 2 2", "more than is proven"},
       {"euler 2", "", "more than is proven"},
       {"euler 2", "search 2 7", "more than is proven"},
       {"copy 2 1", "copy 1 1", "more than is proven"},
       {"0 3 4 5 6", "0 1 4 5 6", "not an edge"},
       {"0 3 4 5 6", "3 3 4 5 6", "one image"},
       {"bound 0 9 1 0 1 1 copy 2 1 0 3 4 5 6", "", "only 0"}});
  Graph heavy = named("K5");
  for (Edge& edge : heavy.edges) edge.weight = 2;
  EXPECT_NE(verdict(searching("K7") + "lemma " + spelled(heavy) + "euler 2 " + use).find("has weights"),
            std::string::npos);
  expect_faults_are_caught(
      searching("K7") + "include " + searching("K5") + "euler 1 claim 1 inf\n" + use,
      {{"euler 1 claim 1", "claim 1", "only 0"}, {"euler 1 claim 1", "euler 1 claim 0", "more than is proven"}});
}

TEST(Checker, AConcludedSearchKeepsItsBoundButNotItsCases) {
  expect_faults_are_caught(searching("K3,3") + "bound 0 5 1 0 1 1 " + k33_row() + " conclude 1 search 1 0 claim 1 inf",
                           {{"claim 1", "claim 2", "only 1"},
                            {"conclude 1", "", "already"},
                            {"search 1 0 claim", "bound 0 5 1 0 0 claim", "no such case"}});
}

TEST(Checker, Drawing) {
  // K4 as a square 0 1 2 3, clockwise, whose diagonal 1-3 (weight 3) passes from the left of 0-2 (weight 2) to its
  // right.
  const std::string proof =
      "uncross-proof 1 graph 4 6  0 1 1  1 2 1  2 3 1  3 0 1  0 2 2  1 3 3\n"
      "drawing 1 4 5\n0 0 0 0 1 0 1 0\n8 2 10 4 9 6 11 0 7 3 1 5\nclaim 0 6";
  expect_faults_are_caught(proof,
                           {{"drawing 1 4 5", "drawing 1 5 4", "Euler's formula"},
                            {"drawing 1 4 5\n0 0 0 0 1 0 1 0", "drawing 0\n0 0 0 0 0 0", "Euler's formula"},  // genus 1
                            {"drawing 1 4 5", "drawing 1 4 4", "crosses itself"},
                            {"0 0 0 0 1 0 1 0", "0 0 0 0 1 0 0", "misses"},
                            {"0 0 0 0 1 0 1 0", "0 0 0 0 2 0 0 0", "twice"},
                            {"0 0 0 0 1 0 1 0", "0 0 0 1 0 1 0 0", "of other edges"},
                            {"8 2 10", "2 8 10", "do not permute"},
                            {"8 2 10 4 9 6 11 0 7", "0 2 10 4 9 6 11 8 7", "more than one cycle"},
                            {"1 3 3", "1 3 inf", "uncrossable"},
                            {"claim 0 6", "claim 0 5", "not the cost"},
                            {"claim 0 6", "", "without a claim"},
                            {"claim 0 6", "claim 0 6 claim", "follows the claim"},
                            {"uncross-proof 1", "uncross-proof 4", "version"}});
}

bool is_about(const std::string& graph_and_names, const std::string& file) {
  std::istringstream proof("uncross-proof 1 graph " + graph_and_names + " claim 0 inf");
  std::istringstream graph(file);
  try {
    verify::require_same_graph(verify::check_proof(proof), graph);
    return true;
  } catch (const verify::Rejection&) {
    return false;
  }
}

TEST(Checker, TellsItsGraphFromAnother) {
  const std::string path = "3 2 0 1 1 1 2 1";
  EXPECT_TRUE(is_about(path, "Bg"));
  EXPECT_TRUE(is_about(path, "# a path\n2 1\n0,1\n"));
  EXPECT_TRUE(is_about(path + " names 'a 'b '%C3%A9", "é b\na b\n"));
  EXPECT_TRUE(is_about("3 2 0 1 5 1 2 inf", "0 1 5\n1 2 inf\n"));
  EXPECT_FALSE(is_about(path, "Bw"));
  EXPECT_FALSE(is_about(path, "Cg"));
  EXPECT_FALSE(is_about(path, "0 1\n1 2\n1 2\n"));
  EXPECT_FALSE(is_about(path + " names 'a 'b 'a", "a b\nb a\n"));
  EXPECT_FALSE(is_about("3 2 0 1 5 1 2 1", "0 1\n1 2\n"));
}

// Each file is given with the graph that a careless reader would take it for.
TEST(Checker, RefusesAGraphFileThatItDoesNotUnderstand) {
  const std::vector<std::pair<std::string, std::string>> misreadings{{"0 0", "D~{\nD~{\n"},
                                                                     {"0 0", ""},
                                                                     {"0 0", "1-2\n2-3\n"},
                                                                     {"2 1 0 1 1 names '1 '--", "1 -- 2\n"},
                                                                     {"2 1 0 1 1 names 'a '->", "a -> b\n"},
                                                                     {"2 1 0 1 1 names 'a 'to", "a to b\n"},
                                                                     {"2 1 0 1 1 names '(0 '1)", "(0, 1)\n"},
                                                                     {"2 1 0 1 1 names '0: '1", "0: 1 2\n"},
                                                                     {"2 1 0 1 1 names 'a 'b", "a b\nc;d\n"}};
  for (const auto& [graph, file] : misreadings) EXPECT_THROW(is_about(graph, file), std::invalid_argument) << file;
  EXPECT_FALSE(is_about("2 1 0 1 1", "0 1\nD~w\n"));
  EXPECT_TRUE(is_about("3 1 0 1 1 names 'n[1] 'O'Neil 'c", "n[1] O'Neil {}\r\nc\r\n"));
  EXPECT_TRUE(is_about("2 1 0 1 1", "0 1 2.5 # no weights in the proof\n"));
}

TEST(Checker, ConcludeMayFollowASearchThatHasEndedButAClassNeedsAMember) {
  const std::string k5 = "uncross-proof 2 graph 0 0 lemma " + spelled(named("K5"));
  EXPECT_EQ(verdict(k5 + "search 1 0 conclude 1 conclude 1 claim 0 inf"), accepted(0, kInfinite));
  EXPECT_EQ(verdict(k5 + "search 1 0 sort 0 edges 1 1 0 claim 0 inf"), accepted(0, kInfinite));
  EXPECT_NE(verdict(k5 + "search 1 0 sort 0 edges 1 0 claim 0 inf"), accepted(0, kInfinite));
}

// The star with centre 0 and four leaves; vertex 5 takes the last two edges.
TEST(Checker, Expansion) {
  const std::string star = "graph 5 4  0 1 1  0 2 1  0 3 1  0 4 1 marked 1 0 0 0 0 ";
  expect_faults_are_caught(
      "uncross-proof 2 variant minor " + star + "expansion 6 5  0 1 1  0 2 1  5 3 1  5 4 1  0 5 1  0 claim 0 inf",
      {{"marked 1", "marked 0", "not marked"},
       {"5 3 1", "5 2 1", "has moved"},
       {"0 5 1", "1 5 1", "do not form a tree"},
       {"0 5 1", "5 5 1", "do not form a tree"},
       {"0 5 1", "0 5 2", "has weights"},
       {"0 4 1 marked", "0 4 2 marked", "has no weights"},
       {"expansion 6", "expansion 7", "one new edge for each"},
       {"variant minor", "variant major", "unknown variant"},
       {"uncross-proof 2", "uncross-proof 1", "expected the graph"}});
}

TEST(Checker, ALowerBoundCountsOnlyWhereTheVariantIsAPlainProblem) {
  const Graph k5 = named("K5");
  const std::string steps = as_its_own_piece(k5) + "euler 1 claim 1 inf";
  const std::string minor = "variant minor graph " + spelled(k5) + "marked 0 0 0 0 0 expansion " + spelled(k5);
  expect_faults_are_caught("uncross-proof 2 " + minor + steps,
                           {{"marked 0", "marked 1", "is none for this variant"},
                            {minor, "variant simultaneous graph " + spelled(k5) + "members 1 1 1 1 1 1 1 1 1 2 ",
                             "is none for this variant"}});
  expect_faults_are_caught(header(k5) + "include " + header(k5) + steps + " claim 0 inf",
                           {{header(k5), "uncross-proof 2 " + minor, "about a variant"}});
}

TEST(Checker, DrawingsOfBimodalAndSimultaneousVariants) {
  // Two edges that cross, and are together in two graphs.
  expect_faults_are_caught(
      "uncross-proof 2 variant simultaneous graph 4 2  0 1 1  2 3 1 members 7 13 drawing 1  0 1  1 0  1 0  0 1 2 3 "
      "claim 0 2",
      {{"7 13", "7 15", "not the cost"}, {"7 13", "0 13", "(variant)"}});
  // A star whose edges alternate in and out. Edge 4 joins the new vertex 5, which has edges 1 and 3, to the centre.
  expect_faults_are_caught(
      "uncross-proof 2 variant bimodal graph 5 4  0 1 1  2 0 1  0 3 1  4 0 1 "
      "drawing 0  0 0 0 0 0  4 1 2 7 9 5 6 8 3 0 claim 0 0",
      {{"4 1 2 7 9 5 6 8 3 0", "3 1 2 4 7 5 6 9 8 0", "do not permute"},
       {"drawing 0  0 0 0 0 0", "drawing 1 0 4  1 0 0 0 0 1 0", "uncrossable"}});
}

}  // namespace
}  // namespace uncross::test
