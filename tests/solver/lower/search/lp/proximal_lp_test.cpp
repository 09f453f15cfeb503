#include "solver/lower/search/lp/proximal_lp.hpp"

#include <gtest/gtest.h>
#include <hwy/targets.h>

#include <algorithm>

#include "base/rng.hpp"

namespace uncross::test {
namespace {

TEST(ProximalLp, CoversAnOddCycleByHalvesWithEveryInstructionSet) {
  const std::vector<std::int64_t> costs{0, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1};
  for (const std::int64_t target : hwy::SupportedAndGeneratedTargets()) {
    hwy::SetSupportedTargetsForTest(target);
    ProximalLp lp(costs, 1);
    for (VarId var = 1; var <= 11; ++var) lp.add_row(std::vector{literal(var), literal(var % 11 + 1)}, 1);
    for (int round = 0; round < 20; ++round) lp.improve(20);
    Certificate certificate;
    lp.certify(100, certificate);
    EXPECT_LE(certificate.approximate(), 5.5);
    EXPECT_GT(certificate.approximate(), 5.49) << hwy::TargetName(target);
    EXPECT_EQ(certificate.whole(100), 6);
  }
  hwy::SetSupportedTargetsForTest(0);
}

// Each row also has a dear variable of its own, and the cheap ones start out of play.
TEST(ProximalLp, VariablesThatSitOutCatchUp) {
  std::vector<std::int64_t> costs(12, 1);
  costs.resize(23, 5);
  ProximalLp lp(costs, 1);
  for (VarId var = 1; var <= 11; ++var)
    lp.add_row(std::vector{literal(var + 11), literal(var), literal(var % 11 + 1)}, 1);
  for (int round = 0; round < 40; ++round) lp.improve(10, 0.1F);
  Certificate certificate;
  lp.certify(100, certificate);
  EXPECT_NEAR(certificate.approximate(), 5.49, 0.01);
  EXPECT_EQ(lp.literals_in_play(0).size(), 2U);
}

TEST(ProximalLp, ARowThatCannotHoldProvesAnyCutoff) {
  const std::vector<std::int64_t> costs{0, 1, 1};
  ProximalLp lp(costs, 1);
  lp.fix(1, false);
  lp.fix(2, true);
  lp.add_row(std::vector{literal(1), literal(2, true)}, 1);
  Certificate certificate;
  lp.certify(std::int64_t{1} << 60, certificate);
  EXPECT_TRUE(certificate.reaches(std::int64_t{1} << 60));
}

// One that `hidden` just satisfies.
void add_random_row(ProximalLp& lp, const std::vector<bool>& hidden, Rng& rng) {
  const std::vector<int> vars = rng.permutation(lp.variables() - 1);
  std::vector<Literal> row;
  int sum = 0;
  for (const int var : std::span(vars).first(1 + rng.below(4))) {
    row.push_back(literal(var + 1, rng.below(4) == 0));
    sum += hidden[var + 1] != is_complement(row.back()) ? 1 : 0;
  }
  lp.add_row(row, sum);
}

// A random program that the assignment `hidden` satisfies. Converged or not, no bound may pass its cost.
TEST(ProximalLp, NoCertificateExceedsTheCostOfAFeasiblePoint) {
  Rng rng(1);
  for (int trial = 0; trial < 300; ++trial) {
    const std::int64_t scale = trial % 3 == 0 ? 1'000'000'000'000 : 1;
    std::vector<std::int64_t> costs(16, 0);
    std::generate(costs.begin() + 1, costs.end(), [&] { return scale * (1 + rng.below(5)); });
    ProximalLp lp(costs, static_cast<double>(scale));
    while (lp.variables() < 20) lp.add_variable(0.5F);
    std::vector<bool> hidden(20, false);
    std::int64_t cost = 0;
    for (VarId var = 1; var < 20; ++var) {
      hidden[var] = rng.below(3) == 0;
      cost += hidden[var] && var < 16 ? costs[var] : 0;
    }
    for (int round = 0; round < 60; ++round) {
      add_random_row(lp, hidden, rng);
      if (const VarId var = 1 + rng.below(19); rng.below(20) == 0) lp.fix(var, hidden[var]);
      lp.improve(1 + rng.below(5), rng.below(2) == 0 ? 0.1F : 100);
      if (rng.below(5) == 0) lp.keep_rows(rng.permutation(lp.rows() - 1));
      Certificate certificate;
      lp.certify(cost + 1, certificate);
      ASSERT_FALSE(certificate.reaches(cost + 1)) << trial;
    }
  }
}

}  // namespace
}  // namespace uncross::test
