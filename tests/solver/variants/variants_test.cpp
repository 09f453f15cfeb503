#include "uncross/variants.hpp"

#include <fmt/core.h>
#include <gtest/gtest.h>

#include <algorithm>
#include <array>
#include <numeric>
#include <set>

#include "base/size.hpp"
#include "graph/basics.hpp"
#include "graph/blocks.hpp"
#include "graph/planarization.hpp"
#include "solver/lower/minor/expansion_search.hpp"
#include "solver/lower/minor/minor_bound.hpp"
#include "solver/lower/minor/program/program_prover.hpp"
#include "solver/lower/simultaneous/odd_pairs.hpp"
#include "solver/schedule/variant_crews.hpp"
#include "support/embeddings.hpp"
#include "support/graphs.hpp"
#include "support/oracle.hpp"
#include "support/proofs.hpp"

namespace uncross::test {
namespace {

// Expects that the checker confirms what the proof is said to cover.
Result solve_with_proof(const Instance& instance, Options options = {.threads = 1}) {
  const ScratchFile file;
  options.proof = file.path;
  const VariantResult found = solve_variant(instance, options);
  const bool has_both = options.method != Method::kMinorIlp || found.result.lower_bound == 0;
  EXPECT_EQ(found.proves_lower_bound, has_both);
  EXPECT_EQ(verdict(bytes_of(file.path)), accepted(has_both ? found.result.lower_bound : 0, found.result.upper_bound));
  return found.result;
}

Subdivision all_of(const Graph& graph) {
  std::vector<EdgeId> edges(graph.edges.size());
  std::iota(edges.begin(), edges.end(), 0);
  Subgraph same{graph, std::vector<VertexId>(graph.vertices), edges};
  std::iota(same.vertex_in_parent.begin(), same.vertex_in_parent.end(), 0);
  return as_subdivision(std::move(same));
}

void begin_minor_proof(Statements& proof, const Graph& graph, const std::vector<bool>& marked) {
  proof.input(graph, {}, "minor");
  proof.marked(marked);
  proof.expansion(graph, graph, std::vector<VertexId>(graph.vertices));
}

// Runs the provers of a part that has no drawer, and expects that the checker confirms their bound.
Cost proven_alone(Part& part, Statements& proof) {
  part.call(Demand::kLongCall, Stop());
  part.conclude();
  proof.claim(part.lower_bound(), kInfinite);
  EXPECT_EQ(verdict(proof.stream()->take_frames()), accepted(part.lower_bound(), kInfinite));
  return part.lower_bound();
}

PlainAnswer solve_task(const Graph& graph, const PlainTask& task) {
  std::string text;
  Result result = solve_and_check(graph, {.threads = 1, .at_least = task.at_least}, &text);
  return {std::move(result), std::string(ProofText().word(text).take_frame())};
}

void expect_value(const Result& result, Cost capped, Cost cap) {
  EXPECT_EQ(std::min(result.lower_bound, cap), capped);
  EXPECT_EQ(std::min(result.upper_bound, cap), capped);
}

// Pulls each two edges of a marked vertex off to a new one, until all have degree 3.
Cost minor_by_brute_force(const Graph& graph, const std::vector<bool>& marked, Cost cap) {
  const Lists darts = darts_by_tail(graph);
  VertexId v = 0;
  while (v < size_of(marked) && !(marked[v] && darts.length(v) > 3)) ++v;
  if (v == size_of(marked)) return brute_force(graph, cap);
  Cost best = cap + 1;
  for (int i = 0; i < darts.length(v); ++i) {
    for (int j = 0; j < i && (j == 0 || darts.length(v) > 4); ++j) {
      Graph split = graph;
      for (const DartId dart : {darts[v][i], darts[v][j]}) {
        Edge& edge = split.edges[edge_of(dart)];
        (is_backward(dart) ? edge.v : edge.u) = graph.vertices;
      }
      split.edges.push_back({v, split.vertices++});
      best = std::min(best, minor_by_brute_force(split, marked, best - 1));
    }
  }
  return best;
}

TEST(Minor, TheSearchAndTheHeuristicAgreeWithBruteForce) {
  Rng rng(1);
  int gains = 0;
  for (int trial = 0; trial < 24; ++trial) {
    SCOPED_TRACE(trial);
    Graph graph = trial % 2 == 0 ? random_simple(7, 17, rng) : relabelled(named(trial % 4 == 1 ? "K3,4" : "K6"), rng);
    if (trial % 3 == 0) graph.edges.push_back(graph.edges[0]);
    const Lists darts = darts_by_tail(graph);
    std::vector<bool> marked(graph.vertices, false);
    for (const VertexId v : {rng.below(graph.vertices), rng.below(graph.vertices)}) marked[v] = darts.length(v) < 6;
    const Cost value = minor_by_brute_force(graph, marked, 2);
    gains += value < brute_force(graph, 2) ? 1 : 0;
    expect_value(solve_with_proof({Variant::kMinor, graph, marked}), value, 3);
    EXPECT_LE(std::min<Cost>(minor_counting_bound(graph).bound, 3), value);

    BestExpansion best;
    Part part(graph.edge_count(), 1 + trial % 2);
    ProofStream stream;
    Statements proof(&stream);
    begin_minor_proof(proof, graph, marked);
    const Subdivision whole = all_of(graph);
    part.add<ExpansionSearch>(whole, marked, best, proof, solve_task, quick_drawing_cost, 1);
    expect_value({proven_alone(part, proof), best.cost()}, value, 3);
    expect_expansion(graph, marked, best.get().graph, best.get().origin);
  }
  EXPECT_GT(gains, 4);
}

// With no drawer, the program has to find the drawing too.
TEST(Minor, ThePapersProgramAgreesWithTheDefaultMethod) {
  Rng rng(5);
  std::array<int, 4> seen{};
  int gains = 0;
  for (int trial = 0; trial < 24; ++trial) {
    SCOPED_TRACE(trial);
    const Graph graph = trial % 6 == 0 ? relabelled(named("K3,4"), rng) : random_simple(8, 16 + trial % 4, rng);
    const Lists darts = darts_by_tail(graph);
    std::vector<bool> marked(graph.vertices, false);
    for (VertexId v = 0, room = 3; v < graph.vertices; ++v) {
      marked[v] = darts.length(v) > 3 && darts.length(v) - 3 <= room;
      room -= marked[v] ? darts.length(v) - 3 : 0;
    }
    const Instance instance{Variant::kMinor, graph, marked};
    const Cost value = solve_with_proof(instance).lower_bound;
    if (value > 2) continue;
    ++seen.at(value);
    gains += value < solve(graph, {.threads = 1}).lower_bound ? 1 : 0;
    expect_value(solve_with_proof(instance, {.threads = 1, .method = Method::kMinorIlp}), value, kInfinite);

    BestExpansion best;
    Part part(graph.edge_count(), 1);
    part.add<ProgramProver>(graph, marked, best, 1);
    part.call(Demand::kLongCall, Stop());
    expect_value({part.lower_bound(), best.cost()}, value, kInfinite);
    expect_expansion(graph, marked, best.get().graph, best.get().origin);
    EXPECT_TRUE(realize(best.get().graph, best.get().along));
  }
  EXPECT_GT(std::min({seen[1], seen[2], gains}), 2);
}

// Whatever is contracted, the checker accepts no count above a drawing.
TEST(Minor, NoCountExceedsARealDrawing) {
  Rng rng(6);
  int tight = 0;
  for (int trial = 0; trial < 60; ++trial) {
    SCOPED_TRACE(trial);
    Graph graph =
        trial % 2 == 0 ? random_simple(8, 20 + rng.below(8), rng) : named(fmt::format("K4,{}", 3 + trial % 4));
    graph.edges.push_back(graph.edges[rng.below(graph.edge_count())]);
    const std::vector<bool> marked(graph.vertices, true);
    const Cost drawn =
        solve_with_proof({Variant::kMinor, graph, marked}, {.threads = 1, .method = Method::kHeuristic}).upper_bound;
    std::vector<EdgeId> contracted = rng.permutation(graph.edge_count());
    contracted.resize(trial % 3);
    const auto is_accepted = [&](Cost claim) {
      ProofStream stream;
      Statements proof(&stream);
      begin_minor_proof(proof, graph, marked);
      proof.part(all_of(graph));
      proof.count(contracted);
      proof.claim(claim, kInfinite);
      return verdict(stream.take_frames()) == accepted(claim, kInfinite);
    };
    EXPECT_FALSE(is_accepted(drawn + 1));
    tight += is_accepted(drawn) ? 1 : 0;
  }
  EXPECT_GT(tight, 10);
}

TEST(Minor, PublishedValuesHoldWithSubdivisionsLoopsAndSeveralBlocks) {
  Rng rng(2);
  for (const auto& [name, value] :
       {std::pair{"K6", 2}, {"K7", 3}, {"K8", 5}, {"K3,8", 3}, {"K4,7", 5}, {"petersen", 2}}) {
    Graph graph = disjoint_union(named(name), subdivided(named("K5"), rng));
    graph.edges.insert(graph.edges.end(), {{0, 0}, {0, graph.vertices - 1}, graph.edges[1]});
    graph = relabelled(graph, rng);
    const Instance instance{Variant::kMinor, graph, std::vector(graph.vertices, true)};
    expect_value(solve_with_proof(instance, {.threads = 2}), value + 1, kInfinite);
  }
}

TEST(Minor, WithoutTimeThereIsStillADrawing) {
  const Graph graph = named("C12xC12");
  const Result result =
      solve_with_proof({Variant::kMinor, graph, std::vector(graph.vertices, true)}, {.time_limit = 0});
  EXPECT_TRUE(result.drawing);
  EXPECT_GE(result.lower_bound, 1);
}

bool is_bimodal(const Graph& graph, const Rotation& rotation) {
  std::vector<int> changes(graph.vertices, 0);
  for (DartId dart = 0; dart < size_of(rotation); ++dart) changes[graph.tail(dart)] += (dart ^ rotation[dart]) & 1;
  return std::ranges::max(changes) <= 2;
}

TEST(Bimodal, AgreesWithAnEnumerationOfDrawings) {
  Rng rng(3);
  std::array<int, 3> seen{};
  for (int trial = 0; trial < 40; ++trial) {
    SCOPED_TRACE(trial);
    const Graph graph = relabelled(trial % 2 == 0 ? named("K2,2,2") : random_simple(6, 12, rng), rng);
    const auto works = [&](const std::vector<Rotation>& all) {
      return std::ranges::any_of(all, [&](const Rotation& rotation) { return is_bimodal(graph, rotation); });
    };
    const Cost value =
        works(all_embeddings(graph)) ? 0 : 2 - static_cast<int>(works(rotations_with_one_crossing(graph)));
    ++seen[value];
    expect_value(solve_with_proof({Variant::kBimodal, graph}), value, 2);
  }
  EXPECT_GT(std::ranges::min(seen), 0);
}

TEST(Bimodal, TheWheelWithAlternatingSpokesNeedsOneCrossing) {
  const Graph wheel{5, {{1, 2}, {2, 3}, {3, 4}, {4, 1}, {0, 1}, {2, 0}, {0, 3}, {4, 0}}};
  expect_value(solve_with_proof({Variant::kBimodal, wheel}), 1, kInfinite);
}

// What they say about the first `common` edges.
std::set<Rotation> restricted(const std::vector<Rotation>& rotations, int common) {
  std::set<Rotation> result;
  for (const Rotation& rotation : rotations) {
    Rotation part(rotation.begin(), rotation.begin() + 2 * common);
    for (DartId& next : part) {
      while (next >= 2 * common) next = rotation[next];
    }
    result.insert(part);
  }
  return result;
}

// Jünger and Schulz (2009): two drawings fit together if they agree on their connected common graph.
Cost simultaneous_by_enumeration(const std::array<Graph, 2>& graphs, int common) {
  const auto meet = [&](const std::vector<Rotation>& a, const std::vector<Rotation>& b) {
    const std::set<Rotation> first = restricted(a, common);
    return std::ranges::any_of(restricted(b, common), [&](const Rotation& part) { return first.contains(part); });
  };
  const std::array plane{all_embeddings(graphs[0]), all_embeddings(graphs[1])};
  if (meet(plane[0], plane[1])) return 0;
  return meet(plane[0], rotations_with_one_crossing(graphs[1], common)) ||
                 meet(plane[1], rotations_with_one_crossing(graphs[0], common))
             ? 1
             : 2;
}

TEST(Simultaneous, AgreesWithAnEnumerationOfPairsOfDrawings) {
  constexpr int kVertices = 7;
  Rng rng(4);
  std::array<int, 3> seen{};
  for (int trial = 0; trial < 40; ++trial) {
    SCOPED_TRACE(trial);
    Instance instance{Variant::kSimultaneous, {kVertices}};
    for (VertexId v = 1; v < kVertices; ++v) instance.graph.edges.push_back({rng.below(std::min(v, 2)), v});
    instance.members.assign(kVertices - 1, 3);
    std::array graphs{instance.graph, instance.graph};
    for (int i = 0; i < 2; ++i) {
      for (const Edge& edge : random_simple(kVertices, 9, rng).edges) {
        if (std::ranges::any_of(graphs[i].edges, [&](const Edge& old) { return old.has(edge.u) && old.has(edge.v); }))
          continue;
        graphs[i].edges.push_back(edge);
        instance.graph.edges.push_back(edge);
        instance.members.push_back(1U << i);
      }
    }
    const Cost value = simultaneous_by_enumeration(graphs, kVertices - 1);
    ++seen[value];
    expect_value(solve_with_proof(instance), value, 2);
  }
  EXPECT_GT(std::ranges::min(seen), 0);
}

TEST(Simultaneous, EqualGraphsMultiplyAndEdgeDisjointOnesAdd) {
  const Graph k7 = named("K7");
  expect_value(solve_with_proof({Variant::kSimultaneous, k7, {}, std::vector<std::uint64_t>(21, 7)}), 27, kInfinite);
  Instance apart{Variant::kSimultaneous, k7};
  for (const Edge& edge : k7.edges) apart.members.push_back(edge.has(0) ? 1 : 2);  // a star, and K6
  expect_value(solve_with_proof(apart), 3, kInfinite);
}

// With so few crossings, the pairs that cross oddly are as many as the crossings (Schaefer and Stefankovic 2010).
TEST(Simultaneous, OddPairsAloneAgreeWithBruteForce) {
  Rng rng(7);
  int branched = 0;
  for (int trial = 0; trial < 20; ++trial) {
    SCOPED_TRACE(trial);
    const Graph graph = random_simple(8, 17 + trial % 3, rng);
    const Cost value = brute_force(graph, 2);
    if (value > 2) continue;
    const std::vector<std::uint64_t> members(graph.edges.size(), 5);
    ProofStream stream;
    Statements proof(&stream);
    proof.input(graph, {}, "simultaneous");
    proof.members(members);
    const Subdivision whole = all_of(graph);
    Part part(graph.edge_count(), 1);
    part.add<OddPairs>(whole, members, proof);
    EXPECT_EQ(proven_alone(part, proof), 2 * value);
    branched += value == 2 ? 1 : 0;
  }
  EXPECT_GT(branched, 2);
}

TEST(Simultaneous, TheHeuristicProvesOneCrossingForEachGraphThatNeedsAny) {
  Instance instance{Variant::kSimultaneous, named("K7")};
  for (const Edge& edge : instance.graph.edges) instance.members.push_back(edge.has(0) ? 3 : edge.has(1) ? 7 : 15);
  EXPECT_EQ(solve_with_proof(instance, {.threads = 1, .method = Method::kHeuristic}).lower_bound, 4);
}

TEST(Variants, BadInstancesAreRefused) {
  Graph weighted = named("K5");
  weighted.edges[0].weight = 2;
  for (const Instance& instance :
       {Instance{Variant::kMinor, named("K5")}, Instance{Variant::kSimultaneous, named("K5")},
        Instance{Variant::kMinor, weighted, std::vector(5, true)},
        Instance{Variant::kSimultaneous, named("K3"), {}, {1, 0, 1}}}) {
    EXPECT_THROW(static_cast<void>(solve_variant(instance)), std::invalid_argument);
  }
}

}  // namespace
}  // namespace uncross::test
