// The routing inequality against counting by hand, real drawings and known values.
#include "verify/routing.hpp"

#include <gtest/gtest.h>

#include <numeric>
#include <sstream>

#include "base/size.hpp"
#include "graph/basics.hpp"
#include "graph/blocks.hpp"
#include "graph/planarity.hpp"
#include "solver/lower/counting/theorem_prover.hpp"
#include "solver/lower/routing/planner.hpp"
#include "support/graphs.hpp"
#include "support/proofs.hpp"
#include "verify/counting.hpp"

namespace uncross::test {
namespace {

Graph random_block(int vertices, int edges, Rng& rng) {
  while (true) {
    Graph graph = random_simple(vertices, edges, rng);
    const Lists darts = darts_by_tail(graph);
    bool is_spanning = true;
    for (VertexId v = 0; v < vertices; ++v) is_spanning = is_spanning && darts.length(v) > 0;
    if (is_spanning && blocks_of(graph).size() == 1) return graph;
  }
}

// About one terminal at each vertex, and lengths that vary by up to `spread`.
Routing random_routing(const Graph& graph, int spread, Rng& rng) {
  Routing routing{.terminals = std::vector<int>(graph.vertices, 1)};
  for (int changes = rng.below(4); changes > 0; --changes) routing.terminals[rng.below(graph.vertices)] = rng.below(4);
  while (std::reduce(routing.terminals.begin(), routing.terminals.end()) < 5)
    ++routing.terminals[rng.below(graph.vertices)];
  for (int batches = 1 + rng.below(3); batches > 0; --batches) {
    Routing::Batch& batch = routing.batches.emplace_back(Routing::Batch{.share = 1 + rng.below(50)});
    for (EdgeId e = 0; e < graph.edge_count(); ++e) batch.lengths.push_back(5 + rng.below(spread));
    for (VertexId v = 0; v < graph.vertices; ++v) {
      if (routing.terminals[v] > 0) batch.roots.push_back(v);
    }
    routing.whole += batch.share;
  }
  return routing;
}

struct Routed {
  Routed(const Graph& graph, const Routing& plan) : traffic(graph) {
    routing::PathTree tree(graph);
    for (const Routing::Batch& batch : plan.batches) {
      tree.set_lengths(batch.lengths);
      for (const VertexId root : batch.roots) {
        tree.grow(root);
        tree.carry(plan.terminals, batch.share, traffic);
      }
    }
    crossings = hill_number(std::reduce(plan.terminals.begin(), plan.terminals.end()));
    yield = routing::yield_of(graph, plan.terminals, traffic, plan.whole, crossings);
  }

  routing::Traffic traffic;
  Cost crossings = 0;
  routing::Yield yield;
};

Cost checked_bound(const Graph& graph, const Routing& routing, std::int64_t price) {
  std::stringstream text;
  text << spelled(graph) << routing.whole << ' ' << price;
  for (const int count : routing.terminals) text << ' ' << count;
  text << ' ' << routing.batches.size();
  for (const auto& [share, lengths, roots] : routing.batches) {
    text << ' ' << share;
    for (const int length : lengths) text << ' ' << length;
    text << ' ' << roots.size();
    for (const VertexId root : roots) text << ' ' << root;
  }
  verify::Tokens in(text);
  const verify::Graph read = verify::read_simple_graph(in);
  return verify::check_routing(in, read, verify::hill_number);
}

// The paths of two terminals as lists of vertices, with their probabilities.
struct Link {
  std::array<int, 2> terminals{};
  std::vector<std::pair<std::vector<VertexId>, double>> paths;
};

// By Bellman and Ford, from `to` back to `from`.
std::vector<VertexId> path_between(const Graph& graph, const Routing::Batch& batch, VertexId from, VertexId to) {
  std::vector<std::pair<int, DartId>> best(graph.vertices, {1'000'000, 0});
  best[from].first = 0;
  for (int step = 0; step < 2 * graph.edge_count() * graph.vertices; ++step) {
    const DartId dart = step % (2 * graph.edge_count());
    auto& label = best[graph.head(dart)];
    label = std::min(label, {best[graph.tail(dart)].first + batch.lengths[edge_of(dart)], dart});
  }
  std::vector<VertexId> path{to};
  while (path.back() != from) path.push_back(graph.tail(best[path.back()].second));
  return path;
}

std::vector<Link> links_of(const Graph& graph, const Routing& routing, std::vector<VertexId>& home) {
  for (VertexId v = 0; v < graph.vertices; ++v) home.insert(home.end(), routing.terminals[v], v);
  std::vector<Link> links;
  for (int j = 0; j < size_of(home); ++j) {
    for (int i = 0; i < j; ++i) {
      Link& link = links.emplace_back(Link{{i, j}});
      for (const Routing::Batch& batch : routing.batches) {
        const double chance = 0.5 * static_cast<double>(batch.share) / static_cast<double>(routing.whole);
        link.paths.emplace_back(path_between(graph, batch, home[i], home[j]), chance);
        link.paths.emplace_back(path_between(graph, batch, home[j], home[i]), chance);
      }
    }
  }
  return links;
}

std::vector<std::vector<VertexId>> stretches_of(const std::vector<VertexId>& p, const std::vector<VertexId>& q) {
  std::vector<std::vector<VertexId>> stretches;
  std::ptrdiff_t last = -2;
  for (const VertexId v : p) {
    const std::ptrdiff_t place = std::ranges::find(q, v) - q.begin();
    if (place < std::ssize(q) && std::abs(place - last) != 1) stretches.emplace_back();
    if (place < std::ssize(q)) stretches.back().push_back(v);
    last = place < std::ssize(q) ? place : -2;
  }
  return stretches;
}

// What the specification charges two paths, of which `common` is the home of a terminal of both, or -1.
double charge(const std::vector<VertexId>& p, const std::vector<VertexId>& q, VertexId common) {
  double sum = 0;
  for (const std::vector<VertexId>& stretch : stretches_of(p, q)) {
    if (std::ranges::count(stretch, common) > 0) continue;
    const auto ends_here = [&](const auto& path) { return path.front() == stretch[0] || path.back() == stretch[0]; };
    sum += stretch.size() == 1 && p.size() > 1 && q.size() > 1 && (ends_here(p) || ends_here(q)) ? 0.5 : 1;
  }
  return sum;
}

double expected_charge(const Link& a, const Link& b, const std::vector<VertexId>& home) {
  VertexId common = -1;
  for (const int terminal : a.terminals) {
    if (std::ranges::count(b.terminals, terminal) > 0) common = home[terminal];
  }
  double sum = 0;
  for (const auto& [p, p_chance] : a.paths) {
    for (const auto& [q, q_chance] : b.paths) {
      sum += p_chance * q_chance * (&a == &b ? (size_of(stretches_of(p, q)) - 1) / 2.0 : charge(p, q, common));
    }
  }
  return sum;
}

TEST(Routing, TheFormulaCountsWhatGoingThroughAllPairsOfPathsDoes) {
  Rng rng(1);
  for (int trial = 0; trial < 25; ++trial) {
    const Graph graph = random_block(7, 9 + rng.below(8), rng);
    const Routing routing = random_routing(graph, 1 + rng.below(20), rng);
    std::vector<VertexId> home;
    const std::vector<Link> links = links_of(graph, routing, home);
    double charged = 0;
    for (int j = 0; j < size_of(links); ++j) {
      for (int i = 0; i <= j; ++i) charged += expected_charge(links[i], links[j], home);
    }
    const Routed routed(graph, routing);
    EXPECT_NEAR(static_cast<double>(routed.crossings) - routed.yield.demand, charged, 1e-6) << trial;
  }
}

// The missing edge passes a terminal, and must cross one of the two other paths that end there.
TEST(Routing, TheInequalityIsTightOnK5LessAnEdge) {
  Graph graph = named("K5");
  graph.edges.pop_back();
  const Routing routing{{1, 1, 1, 1, 1}, {{1, {5, 5, 5, 5, 6, 7, 5, 6, 7}, {0, 1, 2, 3, 4}}}, 1};
  EXPECT_EQ(Routed(graph, routing).yield.demand, 0);
  EXPECT_EQ(checked_bound(graph, routing, 1), 0);
}

TEST(Routing, RealDrawingsSupplyWhatRandomRoutingsDemand) {
  Rng rng(2);
  int positive = 0;
  for (int trial = 0; trial < 150; ++trial) {
    const int n = 5 + rng.below(5);
    Graph graph = random_block(n, std::max(n * (n - 1) / 2 - rng.below(2 * n), n + 2), rng);
    for (Edge& edge : graph.edges) {
      if (trial % 3 == 0) edge.weight = rng.below(12) == 0 ? kUncrossable : 1 + rng.below(3);
    }
    const Result drawn = solve(graph, {.threads = 1, .method = Method::kHeuristic, .at_least = 0});
    for (int routings = 0; routings < 10 && drawn.drawing; ++routings) {
      const Routing routing = random_routing(graph, 1 + rng.below(8), rng);
      const Routed routed(graph, routing);
      double supply = 0;
      for (const auto [e, f] : drawn.drawing->crossings)
        supply += static_cast<double>(routed.traffic.on_edge[e] * routed.traffic.on_edge[f]);
      ASSERT_GE(supply / static_cast<double>(4 * routing.whole * routing.whole), routed.yield.demand - 1e-9) << trial;
      ASSERT_EQ(checked_bound(graph, routing, routed.yield.price), routed.yield.bound) << trial;
      ASSERT_LE(routed.yield.bound, drawn.upper_bound);
      ASSERT_LE(checked_bound(graph, routing, 1 + rng.below(100'000)), drawn.upper_bound);
      positive += routed.yield.bound > 0 ? 1 : 0;
    }
  }
  EXPECT_GT(positive, 200);
}

Cost planned_bound(const Graph& graph, std::int64_t work) {
  routing::Planner planner(graph, 1, hill_number);
  while (!planner.is_done() && work > 0) work -= planner.step(0);
  if (planner.bound() > 0) {
    EXPECT_EQ(checked_bound(graph, planner.routing(), planner.routing().price), planner.bound());
  }
  return planner.bound();
}

TEST(Routing, PlanarGraphsGetNothing) {
  Rng rng(3);
  for (int trial = 0; trial < 12; ++trial) {
    const int n = 6 + 2 * trial;
    Graph graph{.vertices = n};
    for (const Edge& edge : relabelled(named("K" + std::to_string(n)), rng).edges) {
      graph.edges.push_back(edge);
      if (!is_planar(graph)) graph.edges.pop_back();
    }
    EXPECT_EQ(planned_bound(graph, 300'000), 0) << n;
    for (int routings = 0; routings < 20; ++routings)
      EXPECT_LE(Routed(graph, random_routing(graph, 1 + rng.below(8), rng)).yield.demand, 0) << n;
  }
}

// By Kleitman, Pan and Richter, Ringeisen and Beineke, and Glebsky and Salazar.
TEST(Routing, StaysBelowKnownValuesWhateverTheWeights) {
  for (const auto& [name, value] : std::vector<std::pair<const char*, Cost>>{
           {"K10", 60}, {"K12", 150}, {"K6,6", 36}, {"K6,12", 180}, {"K3,20", 90}, {"C3xC9", 9}, {"C5xC30", 90}}) {
    Graph graph = named(name);
    EXPECT_LE(planned_bound(graph, 500'000), value) << name;
    for (Edge& edge : graph.edges) edge.weight = kMaxWeight;
    EXPECT_LE(planned_bound(graph, 500'000), value * kMaxWeight * kMaxWeight) << name;
  }
}

TEST(Routing, SolveProvesAThirdOfADenseGraphsCrossingsWithOrWithoutTheTheorem) {
  Rng rng(4);
  const Graph graph = random_simple(30, 220, rng);
  const Cost third = solve(graph, {.threads = 1, .method = Method::kHeuristic, .at_least = 0}).upper_bound / 3;
  for (const bool no_theorems : {false, true}) {
    std::string proof;
    const Cost goal = no_theorems ? third / 2 : third;
    const Result result = solve_and_check(graph, {.threads = 1, .at_least = goal, .no_theorems = no_theorems}, &proof);
    EXPECT_GE(result.lower_bound, goal);
    EXPECT_NE(proof.find("route"), std::string::npos);
    EXPECT_EQ(result.theorems, no_theorems ? Theorems() : Theorems{"harary-hill"});
  }
}

}  // namespace
}  // namespace uncross::test
