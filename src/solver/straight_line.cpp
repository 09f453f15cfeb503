// The straight-line crossing number: coordinates first, and then the lower bound of curved edges.
#include <fmt/core.h>

#include <algorithm>
#include <stdexcept>

#include "base/pace.hpp"
#include "base/size.hpp"
#include "base/text.hpp"
#include "solver/problems.hpp"
#include "solver/schedule/resources.hpp"
#include "solver/variants/blocks.hpp"
#include "straight/exact/crossings.hpp"
#include "straight/placing.hpp"

namespace uncross {
namespace {

// Without a time limit, neither half takes longer.
constexpr double kSecondsToPlace = 60;
constexpr double kSecondsToBound = 10;

Patches checked_patches(const Instance& instance, const Options& options) {
  const Graph& graph = instance.graph;
  const auto name = [&](VertexId v) {
    return quote(options.vertex_names.empty() ? std::to_string(v) : options.vertex_names[v]);
  };
  if (std::int64_t{graph.vertices} + graph.edge_count() > kMaxLayoutSize)
    throw std::invalid_argument(
        fmt::format("a straight-line drawing has at most {} vertices and edges in all", kMaxLayoutSize));
  for (const int size : {size_of(instance.positions), size_of(instance.marked)}) {
    if (size != 0 && size != graph.vertices)
      throw std::invalid_argument("positions and pins are for each vertex, or for none");
  }
  std::vector<std::optional<Point>> given = instance.positions;
  std::vector<bool> is_pinned = instance.marked;
  given.resize(graph.vertices);
  is_pinned.resize(graph.vertices, false);
  for (VertexId v = 0; v < graph.vertices; ++v) {
    constexpr double kFarthest = 1e100;
    if (given[v] ? !(norm(*given[v]) < kFarthest) : is_pinned[v])
      throw std::invalid_argument(fmt::format("the vertex {} has no finite position", name(v)));
  }
  try {
    return patches_of(graph, given, is_pinned);
  } catch (const PinClash& clash) {
    const auto [u, v, weight] = clash.with;
    throw std::invalid_argument(
        u == v ? fmt::format("{} and {} are pinned at one place", name(clash.vertex), name(u))
               : fmt::format("{} is pinned on the edge from {} to {}", name(clash.vertex), name(u), name(v)));
  }
}

PlacingOptions placing_options(const Options& options, const Stop& stop) {
  const auto curved = [&options](const Graph& graph, std::uint64_t seed, const Stop& until) {
    const Options own{.time_limit = until.left(),
                      .threads = 1,
                      .seed = seed,
                      .method = Method::kHeuristic,
                      .interrupt = options.interrupt};
    return solve_derived(graph, own, {.open = [](Statements&) {}, .ends_when_converged = true}).drawing;
  };
  const auto report = [&options, &stop](double cost) {
    if (options.on_progress)
      options.on_progress({.upper_bound = cost < 0x1p62 ? std::llround(cost) : kInfinite, .seconds = stop.elapsed()});
  };
  return {thread_count(options), options.seed, static_cast<double>(options.at_least.value_or(0) - 1), curved, report,
          stop.has_deadline()};
}

void add_notes(const Instance& instance, const Patches& patches, Result& result) {
  if (const auto pins = std::ranges::count(instance.marked, true); pins > 0)
    result.notes.push_back(counted(pins, "vertex is", "vertices are") +
                           " pinned; the lower bound is that of the free problem");
  if (patches.pins_are_rounded)
    result.notes.push_back(fmt::format("the pins were rounded to multiples of {:g}", std::pow(10, -patches.decimals)));
  if (result.status() == Status::kBounds && result.upper_bound != kInfinite)
    result.notes.emplace_back("the lower bound is for curved edges, and straight ones may need more crossings");
}

}  // namespace

VariantResult solve_straight_line(const Instance& instance, const Options& options) {
  const Stop stop(options.time_limit, options.interrupt);
  const Graph& graph = instance.graph;
  const Patches patches = checked_patches(instance, options);
  if (!options.proof.empty()) const AtomicFile trial(options.proof);
  const Stop to_place = stop.has_deadline()
                            ? stop.earlier_by(pace::kToRoundAnEdge * graph.edge_count()).after_share(0.85)
                            : Stop(kSecondsToPlace, options.interrupt);
  std::optional<Coordinates> placed = place(patches, graph.vertices, placing_options(options, stop), to_place);
  const CrossingCount count = placed ? count_at(graph, placed->at) : CrossingCount{.cost = kInfinite};
  const Cost cost = count.cost;
  std::optional<Drawing> drawing;
  if (cost != kInfinite && count.crossings <= kMostListedCrossings &&
      pace::kToOrderACrossing * static_cast<double>(count.crossings) <= stop.left() + pace::kGrace)
    drawing = drawing_at(graph, placed->at);

  Options bounding = options;
  bounding.time_limit = stop.has_deadline() ? stop.left() : kSecondsToBound;
  if (options.on_progress) {
    bounding.on_progress = [&](const Progress& curved) {
      options.on_progress({curved.lower_bound, cost, curved.nodes, stop.elapsed(), curved.theorems});
    };
  }
  const auto open = [&](Statements& proof) {
    proof.input(graph, options.vertex_names, name_of(instance.variant));
    if (cost != kInfinite) proof.coordinates(placed->at);
  };
  VariantResult answer = unsplit(graph);
  Result& result = answer.result = solve_derived(graph, bounding, {open, cost, true});
  if (result.lower_bound > result.upper_bound) throw std::logic_error("the bounds contradict each other");
  if (cost != kInfinite) {
    if (!drawing) result.notes.emplace_back("the coordinates have more crossings than can be listed in time");
    result.drawing = std::move(drawing);
    answer.coordinates = std::move(placed->at);
    answer.scale = placed->scale;
  } else if (result.lower_bound != kInfinite) {
    result.notes.emplace_back(placed ? "no drawing that spares the uncrossable edges was found"
                                     : "there was no time for a drawing");
  }
  add_notes(instance, patches, result);
  result.seconds = stop.elapsed();
  return answer;
}

}  // namespace uncross
