#include <gtest/gtest.h>

#include <algorithm>
#include <map>

#include "solver/lower/search/parity/rows/completion.hpp"
#include "solver/lower/search/parity/rows/cycle_pool.hpp"
#include "solver/lower/search/parity/separation.hpp"
#include "support/graphs.hpp"
#include "support/oracle.hpp"
#include "support/straight_lines.hpp"

namespace uncross::test {
namespace {

bool value_in(const StraightLines& lines, const Relaxation& relaxation, VarId var) {
  if (relaxation.model().is_crossing(var)) {
    return lines.cross(relaxation.model().edges_of(var).first, relaxation.model().edges_of(var).second);
  }
  const auto [s, t] = triples_of(relaxation.key(var));
  if (is_link(relaxation.key(var))) return lines.clockwise(unpack(s)) != lines.clockwise(unpack(t));
  return lines.before(unpack(t)[0], unpack(t)[1], unpack(t)[2]);
}

int sum_in(const StraightLines& lines, const Relaxation& relaxation, std::span<const Literal> row) {
  return static_cast<int>(std::count_if(row.begin(), row.end(), [&](Literal lit) {
    return value_in(lines, relaxation, var_of(lit)) != is_complement(lit);
  }));
}

std::string kind_of(ReasonView reason) {
  const ReasonView equations = equations_of(reason);
  const bool is_sum = std::count_if(equations.begin(), equations.end(), [](Token t) { return t >= kFirstWord; }) > 1;
  return std::string(is_sum ? "sum" : kWords[reason[0] - kFirstWord]);
}

// Fixes some variables as they are in one drawing, which drives the LP point to unusual places.
void check_rounds(const Graph& graph, bool with_fixings, Rng& rng, std::map<std::string, int>& kinds, int rounds = 12) {
  const Model model(graph);
  Relaxation relaxation(model, 1);
  const RotationSeparator rotations(relaxation);
  const Lists cycles = short_cycles(model, 2 * graph.edge_count(), rng);
  const CopySeparator copies(model, {});
  Separation separation(model, cycles, rotations, copies, rng.next());
  std::vector<StraightLines> drawings;
  while (drawings.size() < (with_fixings ? 1 : 4)) drawings.emplace_back(graph, rng);
  ProximalLp& lp = relaxation.lp();
  for (int round = 0; round < rounds; ++round) {
    for (VarId var = 1; with_fixings && var < lp.variables(); ++var) {
      const bool exists = model.is_crossing(var) || relaxation.key(var) != kNoKey;
      if (exists && rng.below(40) == 0) lp.fix(var, value_in(drawings[0], relaxation, var));
    }
    relaxation.tidy();
    const int old_rows = lp.rows();
    separation.round(relaxation);
    for (int row = old_rows; row < lp.rows(); ++row) {
      const std::string kind = kind_of(relaxation.reason(row));
      ++kinds[kind];
      for (const StraightLines& lines : drawings)
        ASSERT_GE(sum_in(lines, relaxation, lp.literals(row)), lp.at_least(row)) << kind;
    }
    lp.improve(10);
  }
}

TEST(Rows, EveryParityRowHoldsOnStraightLineDrawings) {
  Rng rng(1);
  std::map<std::string, int> kinds;
  for (int trial = 0; trial < 16; ++trial) {
    const Graph graph = trial % 4 < 2 ? random_simple(22, 40, rng) : random_simple(9, 26, rng);
    check_rounds(graph, trial % 2 == 0, rng, kinds);
  }
  for (const char* name : {"K3,8", "K3,9", "K3,10", "K3,11", "K4,7"})
    check_rounds(relabelled(named(name), rng), false, rng, kinds, 30);
  for (const char* kind : {"ear", "cycles", "walk", "rotation", "sum"}) EXPECT_GT(kinds[kind], 10) << kind;
  EXPECT_GT(kinds["clique"], 3);
}

// The point has the crossings of a real drawing, but for a few, and in a random order.
// So its rows come close to cutting that drawing off, and must not.
TEST(Rows, EveryOrderAndKuratowskiRowHoldsOnStraightLineDrawings) {
  Rng rng(2);
  std::map<std::string, int> kinds;
  for (int trial = 0; trial < 1500; ++trial) {
    const Graph graph = random_simple(7, 12 + rng.below(6), rng);
    const Model model(graph);
    const StraightLines lines(graph, rng);
    Relaxation relaxation(model, 1);
    for (VarId var = 1; var < relaxation.first_extra(); ++var) {
      relaxation.lp().fix(var, value_in(lines, relaxation, var) != (trial % 2 == 0 && rng.below(20) == 0));
    }
    Completion completion = complete(relaxation);
    for (VarId var = relaxation.first_extra(); var < relaxation.lp().variables(); ++var) {
      relaxation.lp().fix(var, value_in(lines, relaxation, var) != (rng.below(6) == 0));
    }
    completion = complete(relaxation);
    if (completion.drawing) {
      ++kinds["drawing"];
      expect_drawing(graph, *completion.drawing, std::ssize(completion.drawing->crossings));
      continue;
    }
    ++kinds[kind_of(relaxation.reason(relaxation.lp().rows() - 1))];
    ASSERT_GE(sum_in(lines, relaxation, completion.row), 1);
    ASSERT_GE(sum_in(StraightLines(graph, rng), relaxation, completion.row), 1);
    for (const Literal lit : completion.row) ASSERT_LE(relaxation.lp().literal_value(lit), 0.5F);
  }
  for (const char* kind : {"order", "kuratowski", "drawing"}) EXPECT_GT(kinds[kind], 50) << kind;
}

}  // namespace
}  // namespace uncross::test
