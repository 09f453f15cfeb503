#include "graph/planarity.hpp"

#include <gtest/gtest.h>

#include "graph/kuratowski.hpp"
#include "graph/planarization.hpp"
#include "support/graphs.hpp"
#include "support/oracle.hpp"

namespace uncross::test {
namespace {

TEST(Planarity, AgreesWithAnotherLibraryAndEmbedsInThePlane) {
  Rng rng(1);
  int planar = 0;
  for (int trial = 0; trial < 3000; ++trial) {
    const int vertices = 5 + rng.below(25);
    const Graph graph = random_messy(vertices, vertices + rng.below(9), rng);
    const auto embedding = plane_embedding(graph);
    ASSERT_EQ(embedding.has_value(), suite_says_planar(graph)) << trial;
    ASSERT_EQ(is_planar(graph), embedding.has_value());
    if (!embedding) continue;
    ++planar;
    expect_drawing(graph, crossing_free(*embedding), 0);
  }
  EXPECT_GT(planar, 500);
  EXPECT_LT(planar, 2700);
}

TEST(Planarity, NeedsNoStackForADeepSearch) {
  Rng rng(2);
  const Graph tube = relabelled(named("C3xP40000"), rng);
  EXPECT_TRUE(plane_embedding(tube).has_value());
  EXPECT_FALSE(is_planar(named("C3xC40000")));
}

TEST(Kuratowski, PathsFormAMinimalNonPlanarSubgraph) {
  Rng rng(3);
  for (int trial = 0; trial < 200; ++trial) {
    const Graph graph = random_messy(9, 12 + rng.below(24), rng);
    const std::vector<KuratowskiPath> paths = kuratowski_paths(graph);
    ASSERT_EQ(paths.empty(), is_planar(graph));
    if (paths.empty()) continue;
    Graph contracted{.vertices = graph.vertices, .edges = {}};
    for (const KuratowskiPath& path : paths) {
      for (std::size_t i = 1; i < path.size(); ++i) EXPECT_EQ(graph.head(path[i - 1]), graph.tail(path[i]));
      contracted.edges.push_back({graph.tail(path.front()), graph.head(path.back())});
    }
    EXPECT_FALSE(is_planar(contracted));
    contracted.edges.pop_back();
    EXPECT_TRUE(is_planar(contracted));
  }
}

TEST(Planarization, RealizeDropsACrossingThatOnlyTouches) {
  // Two disjoint triangles that meet in one point cannot cross there.
  const Graph graph = disjoint_union(named("C3"), named("C3"));
  const Drawing drawing = realize(graph, Lists::with_lengths(std::vector{1, 0, 0, 1, 0, 0})).value();
  expect_drawing(graph, drawing, 0);
}

}  // namespace
}  // namespace uncross::test
