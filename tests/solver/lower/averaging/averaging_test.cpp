#include <gtest/gtest.h>

#include <algorithm>

#include "proof/statements.hpp"
#include "solver/lower/averaging/orbit_root.hpp"
#include "support/faults.hpp"
#include "support/straight_lines.hpp"

namespace uncross::test {
namespace {

// The bound after some rounds, which the checker has to confirm, and no more.
Cost bound_over_orbits(const Graph& graph, int rounds, Cost enough) {
  const std::unique_ptr<OrbitRoot> root = OrbitRoot::open(graph, 1);
  Average average;
  Cost bound = 0;
  for (int round = 0; round < rounds && bound < enough; ++round) {
    root->round(nullptr);
    bound = root->certify(average);
  }
  root->explain(average);
  ProofStream stream;
  Statements(&stream).average(1, average);
  const std::string proof =
      "uncross-proof 3 graph " + spelled(graph) + as_its_own_piece(graph) + unpacked(stream.take_frames());
  EXPECT_EQ(verdict(proof + "claim " + std::to_string(bound) + " inf"), accepted(bound, kInfinite));
  EXPECT_FALSE(verdict(proof + "claim " + std::to_string(bound + 1) + " inf").starts_with("accepted"));
  return bound;
}

// The tori have the values that Harary, Kainen and Schwenk conjectured, and that are proven for these sizes.
TEST(Averaging, ReachesTheValuesOfToriAndPassesNoPublishedOne) {
  Rng rng(1);
  for (const auto& [name, value] : {std::pair{"C3xC9", 9}, {"C4xC8", 16}, {"C5xC7", 21}})
    EXPECT_EQ(bound_over_orbits(relabelled(named(name), rng), 40, value), value) << name;
  for (const auto& [name, value] : {std::pair{"Petersen", 2}, {"Heawood", 3}, {"GP(8,3)", 4}, {"Q4", 8}, {"K4,5", 8}}) {
    const Cost bound = bound_over_orbits(relabelled(named(name), rng), 6, kInfinite);
    EXPECT_LE(bound, value) << name;
    EXPECT_GE(2 * bound, value) << name;
  }
}

// A drawing and its image under an automorphism have the same values on an orbit, in another order.
TEST(Averaging, LinksAreFoldedWithTheSignsThatRealDrawingsGiveThem) {
  Rng rng(2);
  int halves = 0;
  for (const char* name : {"C3xC5", "Petersen", "K3,4"}) {
    const Graph graph = relabelled(named(name), rng);
    const Model model(graph);
    Folding folding(model);
    for (int trial = 0; trial < 60; ++trial) {
      const Permutation& generator = folding.generators()[trial % folding.generators().size()];
      Graph moved = graph;  // its edge e is the image of edge e, and is drawn on the same points
      for (Edge& edge : moved.edges) edge = {generator[edge.u], generator[edge.v]};
      Rng same = rng;
      const StraightLines lines(graph, rng);
      const StraightLines image(moved, same);
      const auto triple = [&](VertexId v) {
        const std::vector<int> order = rng.permutation(static_cast<int>(model.darts_at(v).size()));
        const auto edge = [&](int i) { return edge_of(model.darts_at(v)[order[i]]); };
        return side_of(edge(0), edge(1), edge(2)).triple;
      };
      const VertexId other = 1 + rng.below(graph.vertices - 1);
      const VarId orbit = var_of(folding.of_link(link_key(triple(0), triple(other))));
      const auto sum_in = [&](const StraightLines& drawing) {
        return std::ranges::count_if(folding.links_in(orbit), [&](Key link) {
          const bool differs =
              drawing.clockwise(unpack(triples_of(link).first)) != drawing.clockwise(unpack(triples_of(link).second));
          return differs != is_complement(folding.find_link(link).value());
        });
      };
      halves += folding.is_half(orbit) ? 1 : 0;
      EXPECT_TRUE(folding.is_half(orbit) || sum_in(lines) == sum_in(image)) << name;
    }
  }
  EXPECT_GT(halves, 0);
  EXPECT_LT(halves, 170);
}

TEST(Averaging, GivesASymmetricCoreItsBoundInTheAnswer) {
  Rng rng(3);
  std::string proof;
  const Result result = solve_and_check(relabelled(named("C7xC20"), rng), {.threads = 1, .at_least = 97}, &proof);
  EXPECT_GE(result.lower_bound, 97);
  EXPECT_NE(proof.find("\naverage "), std::string::npos);
}

}  // namespace
}  // namespace uncross::test
