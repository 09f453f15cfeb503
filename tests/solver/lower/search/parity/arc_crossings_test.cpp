#include "solver/lower/search/parity/rows/arc_crossings.hpp"

#include <gtest/gtest.h>

#include "base/rng.hpp"

namespace uncross::test {
namespace {

TEST(ArcCrossings, AgreesWithJoiningTheCrossingsOneByOne) {
  Rng rng(1);
  ArcCrossings arcs;
  for (int trial = 0; trial < 100; ++trial) {
    const int length = 4 + rng.below(12);
    std::vector<std::vector<float>> z(length, std::vector<float>(length, 0));
    arcs.start(length);
    for (int second = 0; second < length; ++second) {
      for (int first = 0; first + 1 < second; ++first)
        z[first][second] = rng.below(5) == 0 ? 0.05F + 0.9F * static_cast<float>(rng.unit()) : 0;
      arcs.add_edge([&](int first) { return z[first][second]; });
    }
    arcs.finish();
    const int i = rng.below(length);
    const int j = (i + 1 + rng.below(length - 1)) % length;
    const auto is_within = [&](int edge) { return (edge < i) != (edge < j); };
    ParityCost expected{0, 1};
    for (int pair = 0; pair < length * length; ++pair) {
      const float value = z[pair / length][pair % length];
      if (is_within(pair / length) != is_within(pair % length)) expected = join(expected, {value, 1 - value});
    }
    for (const int parity : {0, 1}) EXPECT_NEAR(arcs.between(i, j)[parity], expected[parity], 1e-4) << trial;
  }
}

}  // namespace
}  // namespace uncross::test
