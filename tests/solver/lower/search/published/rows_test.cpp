// Rows are separated at a point near a real drawing, so they come close to cutting that drawing off, and must not.
#include <gtest/gtest.h>

#include <map>
#include <sstream>

#include "base/size.hpp"
#include "solver/lower/search/published/ordering.hpp"
#include "solver/lower/search/published/rows/kuratowski.hpp"
#include "solver/lower/search/published/rows/triangles.hpp"
#include "solver/lower/search/published/subdivision.hpp"
#include "support/graphs.hpp"
#include "support/straight_lines.hpp"
#include "verify/rows.hpp"

namespace uncross::test {
namespace {

using published::Column;
using published::LpNode;
using published::RowPointer;

// Closed edges have their crossings on consecutive segments, from the second if there is room; others on the first.
bool holds_in(const StraightLines& lines, const LpNode& node, Column column) {
  const auto segment = [&](EdgeId e, EdgeId f) {
    int before = 0;
    int all = 0;
    for (EdgeId g = 0; g < size_of(node.edges); ++g) {
      all += lines.cross(e, g) ? 1 : 0;
      before += lines.before(e, g, f) ? 1 : 0;
    }
    return node.edges[e].closed ? before + (all < node.edges[e].segments ? 1 : 0) : 0;
  };
  const auto [e, i, f, j, g] = column;
  if (!column.is_crossing()) return lines.cross(e, f) && lines.cross(e, g) && lines.before(e, f, g);
  return lines.cross(e, f) && i == segment(e, f) && j == segment(f, e);
}

// One value in `one_in` is wrong; none if that is 0.
void set_point(const StraightLines& lines, LpNode& node, int one_in, Rng& rng) {
  node.support.clear();
  for (int c = 0; c < size_of(node.columns); ++c) {
    LpNode::Variable& variable = node.columns[c];
    const bool truth = holds_in(lines, node, variable.column);
    const bool wrong =
        one_in > 0 && rng.below(truth || !variable.column.is_crossing() ? one_in : node.crossing_columns()) == 0;
    variable.value = truth != wrong ? 1 : 0;
    if (variable.value > 0 && variable.column.is_crossing()) node.support.push_back(c);
  }
}

std::vector<RowPointer> separate_all(const published::Encoding& encoding, const LpNode& node, Rng& rng) {
  Incumbent incumbent(node.model().graph());
  const Stop never;
  std::vector<RowPointer> rows = published::KuratowskiSeparator(encoding, incumbent, never, rng.next()).separate(node);
  for (auto found : {encoding.defining_rows(node, 0.1F), triangle_rows(node, true)}) {
    for (published::Row& row : found) rows.push_back(std::make_shared<const published::Row>(std::move(row)));
  }
  for (const RowPointer& row : rows) EXPECT_GT(published::Coefficients().violation(node, *row), 0.5F);
  return rows;
}

// By how much the node's point falls short of the row that the checker makes of a reason.
float violation_for_checker(const LpNode& node, ReasonView reason) {
  verify::Graph graph{node.model().graph().vertices, {}};
  for (const Edge& edge : node.model().graph().edges) graph.edges.push_back({edge.u, edge.v, 1});
  std::stringstream text;
  for (const Token token : reason) (token < kFirstWord ? text << token : text << kWords[token - kFirstWord]) << ' ';
  verify::Tokens tokens(text);
  verify::Variables variables(graph, 2);
  const verify::Row row = verify::RowReader(variables, nullptr).read(tokens, verify::Fixings(variables.costs().size()));
  std::map<int, float> values;
  for (const LpNode::Variable& variable : node.columns) {
    const Column c = variable.column;
    if (variable.value > 0)
      values[c.is_crossing() ? variables.crossing(c.e, c.f) : variables.then(c.e, c.f, c.g) / 2] = variable.value;
  }
  auto missing = static_cast<float>(row.at_least);
  for (const verify::Literal literal : row.literals)
    missing -= literal % 2 == 0 ? values[literal / 2] : 1 - values[literal / 2];
  return missing;
}

void expect_ordering_rows_hold(const StraightLines& lines, LpNode& node, const std::vector<RowPointer>& rows, Rng& rng,
                               std::map<std::string_view, int>& kinds) {
  set_point(lines, node, 0, rng);
  for (const RowPointer& row : rows) {
    const std::string_view kind = kWords[row->reason.view()[0] - kFirstWord];
    const bool has_order =
        std::any_of(row->terms.begin(), row->terms.end(), [](const auto& term) { return !term.column.is_crossing(); });
    ++kinds[row->paths > 0 && has_order ? "ordered shadow" : kind];
    kinds["extended triangle"] += kind == "triangle" && row->terms.size() > 6 ? 1 : 0;
    const float violation = published::Coefficients().violation(node, *row);
    ASSERT_LE(violation, 0) << kind;
    if (kinds[kind] < 60 || kind == "triangle" || kind == "shadow") {
      ASSERT_EQ(violation_for_checker(node, row->reason.view()), violation) << kind;
    }
  }
}

TEST(PublishedRows, ThoseOfTheOrderingFormulationHoldOnStraightLineDrawingsAndAreTheCheckers) {
  Rng rng(1);
  std::map<std::string_view, int> kinds;
  const auto encoding = published::ordering_encoding(Columns::kNone);
  for (int trial = 0; trial < 100; ++trial) {
    const Graph graph = random_simple(8, 18, rng);
    const Model model(graph);
    const StraightLines lines(graph, rng);
    LpNode node(model);
    ASSERT_TRUE(encoding->start(node));
    set_point(lines, node, 5, rng);
    expect_ordering_rows_hold(lines, node, separate_all(*encoding, node, rng), rng, kinds);
  }
  for (const char* kind : {"needs", "either", "cyclic", "shadow", "ordered shadow", "triangle", "extended triangle"})
    EXPECT_GT(kinds[kind], 3) << kind;
}

// They are found while most edges are whole, and must still hold once those are fully expanded.
TEST(PublishedRows, ThoseOfTheSubdivisionFormulationHoldOnStraightLineDrawingsAfterEdgesAreExpanded) {
  Rng rng(2);
  int with_crossings = 0;
  for (int trial = 0; trial < 100; ++trial) {
    const Graph graph = random_simple(7, 15, rng);
    const Model model(graph);
    const StraightLines lines(graph, rng);
    const auto encoding = published::subdivision_encoding(
        model, trial % 2 == 0 ? Columns::kHomogeneous : Columns::kCombinatorial, 100, nullptr);
    LpNode node(model);
    ASSERT_TRUE(encoding->start(node));
    std::vector<RowPointer> rows;
    for (int step = 0; step < 4; ++step) {
      set_point(lines, node, 5, rng);
      for (const RowPointer& row : separate_all(*encoding, node, rng)) rows.push_back(row);
      for (int closed = 0; closed < 3; ++closed) encoding->refine(node);
    }
    set_point(lines, node, 0, rng);
    for (const RowPointer& row : rows) {
      ASSERT_LE(published::Coefficients().violation(node, *row), 0) << trial;
      with_crossings += row->terms.empty() ? 0 : 1;
    }
  }
  EXPECT_GT(with_crossings, 200);
}

}  // namespace
}  // namespace uncross::test
