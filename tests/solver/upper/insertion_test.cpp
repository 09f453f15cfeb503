#include "graph/insertion.hpp"

#include <gtest/gtest.h>

#include <algorithm>
#include <numeric>

#include "graph/basics.hpp"
#include "graph/blocks.hpp"
#include "graph/planarity.hpp"
#include "graph/planarization.hpp"
#include "solver/upper/cooling.hpp"
#include "solver/upper/minor/tree_router.hpp"
#include "solver/upper/planar_subgraph.hpp"
#include "solver/upper/router.hpp"
#include "support/embeddings.hpp"
#include "support/graphs.hpp"
#include "support/oracle.hpp"

namespace uncross::test {
namespace {

struct Sample {
  Graph graph;
  std::vector<VertexId> marked;
  std::vector<bool> splittable;

  Sample(int count, Rng& rng) : graph(random_glued_planar(rng)), splittable(graph.vertices, false) {
    const Lists darts = darts_by_tail(graph);
    marked = rng.permutation(graph.vertices);
    std::ranges::stable_sort(marked, std::greater(), [&](VertexId v) { return darts.length(v); });
    marked.resize(count);
    for (const VertexId v : marked) splittable[v] = true;
  }

  [[nodiscard]] Cost cost_in(const Rotation& rotation, VertexId s, VertexId t) const {
    const std::vector<Cost> distance = distances_from(graph, rotation, marked, s);
    Cost least = kInfinite;
    for (DartId dart = 0; dart < size_of(rotation); ++dart) {
      if (graph.tail(dart) == t) least = std::min(least, distance[dart]);
    }
    return least;
  }

  // Two vertices that are far apart in one embedding.
  [[nodiscard]] Edge hard_edge(const Rotation& rotation, Rng& rng) const {
    const Sample plain = without_marks();
    Edge best{0, 1};
    for (int trial = 0; trial < 12; ++trial) {
      const Edge edge{rng.below(graph.vertices), rng.below(graph.vertices)};
      if (plain.cost_in(rotation, edge.u, edge.v) > plain.cost_in(rotation, best.u, best.v)) best = edge;
    }
    return best;
  }

  [[nodiscard]] Sample without_marks() const {
    Sample plain = *this;
    plain.marked.clear();
    return plain;
  }

  [[nodiscard]] std::vector<EdgeId> edges() const {
    std::vector<EdgeId> all(graph.edges.size());
    std::iota(all.begin(), all.end(), 0);
    return all;
  }
};

int crossings_after_insertion(const Sample& sample, const Rotation& rotation, Edge added, bool any_embedding) {
  Graph whole = sample.graph;
  whole.edges.push_back(added);
  TreeMap map(whole);
  map.reset(sample.edges(), rotation);
  Rng rng(1);
  TreeRouter(whole, sample.splittable, map, rng).insert_edge(2 * sample.graph.edge_count(), any_embedding);
  return map.crossings();
}

TEST(Insertion, AWeightedEdgeCostsTheLeastOverAllEmbeddings) {
  Rng rng(1);
  int gains = 0;
  for (int trial = 0; trial < 60; ++trial) {
    SCOPED_TRACE(trial);
    Sample sample(0, rng);
    for (Edge& edge : sample.graph.edges) edge.weight = 1 + rng.below(4);
    const std::vector<Rotation> all = all_embeddings(sample.graph);
    const Rotation& given = all[rng.below(size_of(all))];
    const Edge added = sample.hard_edge(given, rng);
    Cost least = kInfinite;
    for (const Rotation& rotation : all) least = std::min(least, sample.cost_in(rotation, added.u, added.v));
    const Insertion found = best_insertion({sample.graph, {added.u}, {added.v}}, kInfinite).value();
    EXPECT_EQ(found.cost, least);
    EXPECT_NE(std::ranges::find(all, found.clockwise), all.end());
    EXPECT_FALSE(best_insertion({sample.graph, {added.u}, {added.v}}, least));

    Graph whole = sample.graph;
    whole.edges.push_back(added);
    PlaneMap map(whole);
    Router router(whole, rng);
    map.reset(sample.edges(), given);
    router.insert_edge(map, 2 * sample.graph.edge_count());
    EXPECT_EQ(map.cost(), sample.cost_in(given, added.u, added.v));
    gains += map.cost() > static_cast<double>(least) && least > 0 ? 1 : 0;
    router.move_edge(map, sample.graph.edge_count());
    expect_drawing(whole, map.drawing(), least);
  }
  EXPECT_GT(gains, 10);
}

TEST(Insertion, AMinorEdgeCostsTheLeastOverAllEmbeddingsAndSplits) {
  Rng rng(2);
  int gains = 0;
  for (int trial = 0; trial < 40; ++trial) {
    SCOPED_TRACE(trial);
    const Sample sample(2, rng);
    const std::vector<Rotation> all = all_embeddings(sample.graph);
    if (all.size() > 40) continue;
    const Rotation& given = all[rng.below(size_of(all))];
    const Edge added = sample.hard_edge(given, rng);
    Cost least = kInfinite;
    Cost plain = kInfinite;
    for (const Rotation& rotation : all) {
      least = std::min(least, sample.cost_in(rotation, added.u, added.v));
      plain = std::min(plain, sample.without_marks().cost_in(rotation, added.u, added.v));
    }
    gains += least < plain ? 1 : 0;
    EXPECT_EQ(crossings_after_insertion(sample, given, added, false), sample.cost_in(given, added.u, added.v));
    EXPECT_EQ(crossings_after_insertion(sample, given, added, true), least);
  }
  EXPECT_GT(gains, 2);
}

// The embedding with one more edge, from a new vertex to `v`.
Rotation with_first_edge_of_star(Rotation rotation, const Graph& graph, VertexId v) {
  const DartId out = size_of(rotation);
  const DartId at_v = darts_by_tail(graph)[v][0];
  rotation.push_back(out);
  rotation.push_back(std::exchange(rotation[at_v], twin(out)));
  return rotation;
}

TEST(Insertion, AStarGoesIntoTheCheapestFaceWithAndWithoutSplits) {
  Rng rng(3);
  for (int trial = 0; trial < 40; ++trial) {
    SCOPED_TRACE(trial);
    Sample sample(trial % 3, rng);
    const Rotation given = plane_embedding(sample.graph).value();
    Graph whole = sample.graph;
    std::vector<Cost> sum(given.size(), 0);
    std::vector<DartId> star;
    for (const VertexId v : rng.permutation(sample.graph.vertices)) {
      if (star.size() == 5) break;
      star.push_back(2 * whole.edge_count());
      whole.edges.push_back({sample.graph.vertices, v});
      std::ranges::transform(sum, distances_from(sample.graph, given, sample.marked, v), sum.begin(), std::plus());
    }
    ++whole.vertices;
    const Rotation beside = with_first_edge_of_star(given, sample.graph, whole.edges[sample.graph.edge_count()].v);
    std::vector<EdgeId> drawn = sample.edges();
    drawn.push_back(sample.graph.edge_count());
    if (sample.marked.empty()) {
      PlaneMap map(whole);
      Router router(whole, rng);
      map.reset(drawn, beside);
      for (const DartId dart : std::span(star).subspan(1)) router.insert_edge(map, dart);
      router.move_star(map, star, kFrozen, 0);
      expect_drawing(whole, map.drawing(), std::ranges::min(sum));
    }
    sample.splittable.push_back(false);
    TreeMap map(whole);
    TreeRouter router(whole, sample.splittable, map, rng);
    map.reset(drawn, beside);
    for (const DartId dart : std::span(star).subspan(1)) router.insert_edge(dart, false);
    router.move_node(map.tail(map.first_arc(star[0])), kFrozen, 0);
    EXPECT_LE(map.crossings(), std::ranges::min(sum));  // the first routes may have split a vertex for good
  }
}

// Hot moves make wires cross themselves and each other many times.
TEST(TreeMap, StaysADrawingOfAnExpansionThroughRandomMoves) {
  Rng rng(4);
  int checked = 0;
  for (int trial = 0; trial < 60; ++trial) {
    Graph graph = random_simple(10, 26, rng);
    if (blocks_of(graph).size() != 1) continue;
    for (int twins = 0; twins < 3; ++twins) graph.edges.push_back(graph.edges[rng.below(26)]);
    std::vector<bool> splittable;
    while (size_of(splittable) < graph.vertices) splittable.push_back(rng.below(4) > 0);
    const PlanarSubgraph start = planar_subgraph(graph, rng.permutation(graph.edge_count()), 0, Stop());
    TreeMap map(graph);
    TreeRouter router(graph, splittable, map, rng);
    map.reset(start.edges, start.clockwise);
    for (const EdgeId e : start.left_out) router.insert_edge(2 * e, trial % 2 == 0);
    for (int move = 0; move < 150; ++move) {
      const NodeId node = rng.below(map.node_capacity());
      if (map.arc_at(node) < 0) continue;
      move % 4 == 0 ? router.move_wire(map.arc_at(node), move % 8 == 0) : router.move_node(node, 50, 50);
      const std::optional<Expansion> found = map.expansion();
      if (!found || move % 5 > 0) continue;
      ASSERT_EQ(found->crossings(), map.crossings());
      ASSERT_TRUE(suite_says_planar(planarize(found->graph, found->along).graph));
      expect_expansion(graph, splittable, found->graph, found->origin);
      ++checked;
    }
  }
  EXPECT_GT(checked, 300);
}

}  // namespace
}  // namespace uncross::test
