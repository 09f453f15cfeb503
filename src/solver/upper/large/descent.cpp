#include "solver/upper/large/descent.hpp"

#include <algorithm>
#include <numeric>

#include "base/pace.hpp"
#include "graph/basics.hpp"
#include "graph/planarity.hpp"
#include "graph/planarization.hpp"
#include "solver/upper/drawer.hpp"
#include "solver/upper/large/affinity.hpp"
#include "solver/upper/large/coarsening.hpp"
#include "solver/upper/large/lanes.hpp"
#include "solver/upper/planar_subgraph.hpp"

namespace uncross {
namespace {

constexpr double kSmallestWindow = 600;  // arcs
constexpr double kFirstWindow = 20'000;
constexpr double kLargestWindow = 2e6;
constexpr int kWorkToShrinkAnEdge = 30;
constexpr double kQuickEffort = 20;

// Draws the edges that `start` leaves out, and counts that into `work`. Missing at the stop, or if it grows too large.
std::optional<Drawing> with_other_edges(const Graph& graph, const PlanarSubgraph& start, Rng& rng, const Stop& stop,
                                        std::int64_t& work) {
  PlaneMap map(graph);
  Router router(graph, rng);
  map.reset(start.edges, start.clockwise);
  for (const EdgeId e : start.left_out) {
    if (stop.reached() || map.face_capacity() > kMostMendedCrossings) return std::nullopt;
    router.insert_edge(map, 2 * e);
  }
  work += 3 * start.edges_tested + router.work();
  return map.drawing();
}

// If all but a few edges lie on short cycles and are planar, the few are drawn into that mesh. A descent would now and
// then contract one of them, and so fold it.
std::optional<Drawing> mesh_with_short_cuts(const Graph& graph, std::uint64_t seed, const Stop& stop) {
  constexpr int kFewestMeshEdges = 1500;
  constexpr int kEdgesPerShortCut = 30;
  if (graph.edge_count() < kFewestMeshEdges || stop.earlier_by(pace::kToShrinkAnEdge * graph.edge_count()).reached())
    return std::nullopt;
  const std::vector<EdgeId> order = local_edges_first(graph);
  Graph mesh{.vertices = graph.vertices};
  for (int i = 0; i < size_of(order) - size_of(order) / kEdgesPerShortCut; ++i)
    mesh.edges.push_back(graph.edges[order[i]]);
  if (!std::ranges::all_of(graph.edges, &Edge::crossable) || !is_planar(mesh)) return std::nullopt;
  const PlanarSubgraph start = planar_subgraph(graph, order, 0, stop);
  if (size_of(start.left_out) > size_of(order) / kEdgesPerShortCut) return std::nullopt;
  Rng rng(seed);
  std::int64_t work = 0;
  return with_other_edges(graph, start, rng, stop, work);
}

}  // namespace

Descent::Descent(const Graph& graph, Plan plan, std::uint64_t seed)
    : graph_(graph),
      plan_(plan),
      rng_(seed),
      mass_(graph.vertices, 1),
      strands_(1, std::vector<int>(graph.edges.size(), 1)),
      window_arcs_(kFirstWindow) {
  const std::vector<EdgeId> first = first_parallels(graph);
  if (std::ranges::adjacent_find(first, std::greater_equal()) == first.end()) return;
  std::vector<VertexId> singles(graph.vertices);
  std::iota(singles.begin(), singles.end(), 0);
  add_level(contract(graph, darts_by_tail(graph), singles));  // merges the parallel edges alone
}

bool Descent::run(std::int64_t work, const Stop& stop) {
  const std::int64_t end = work_ + std::min(work, INT64_MAX - work_);
  while (stage_ != Stage::kOver) {
    const Stop in_time = stop.earlier_by(seconds_to_end_);
    if (work_ >= end && !in_time.reached()) return false;
    if (stage_ == Stage::kShrinking) {
      shrink(stop);
    } else if (quilt_ && !in_time.reached()) {
      mend(end - work_, in_time);
    } else {
      end_level(stop);
    }
  }
  return true;
}

// Stops at a level that is small or planar, or that will not shrink.
void Descent::shrink(const Stop& stop) {
  constexpr int kFewestVertices = 16;
  constexpr double kLeastShrinking = 0.9;
  const Graph& graph = present();
  if (stop.earlier_by(pace::kToShrinkAnEdge * graph.edge_count()).reached()) {
    stage_ = Stage::kOver;
    return;
  }
  work_ += std::int64_t{kWorkToShrinkAnEdge} * graph.edge_count();
  if (graph.vertices <= kFewestVertices || (!levels_.empty() && is_planar(graph))) return draw_coarsest(stop);
  Level level = coarsen(graph, mass_, rng_);
  if (level.graph.vertices > kLeastShrinking * graph.vertices) return draw_coarsest(stop);
  add_level(std::move(level));
}

void Descent::add_level(Level level) {
  std::vector<int> mass(level.graph.vertices, 0);
  for (VertexId v = 0; v < size_of(mass_); ++v) mass[level.cluster[v]] += mass_[v];
  mass_ = std::move(mass);
  std::vector<int> strands(level.graph.edges.size(), 0);
  for (EdgeId e = 0; e < level.graph.edge_count(); ++e) {
    for (const DartId lane : level.bundles[e]) strands[e] += strands_.back()[edge_of(lane)];
  }
  strands_.push_back(std::move(strands));
  levels_.push_back(std::move(level));
}

std::int64_t Descent::most_tests() const {
  constexpr double kTestsPerEffort = 15;  // of each edge of the graph
  constexpr double kAtOnce = 2.5e7;
  return static_cast<std::int64_t>(std::min(kTestsPerEffort * plan_.effort * graph_.edge_count(), kAtOnce));
}

// From a planar subgraph that is as near to maximal as the effort allows.
std::optional<Drawing> Descent::draw_afresh(std::vector<EdgeId> preference, const Stop& stop) {
  const Graph& graph = present();
  const PlanarSubgraph start = planar_subgraph(graph, std::move(preference), most_tests(), stop);
  return with_other_edges(graph, start, rng_, stop, work_);
}

void Descent::draw_coarsest(const Stop& stop) {
  drawing_ = draw_afresh(strong_edges_first(present(), rng_), stop);
  stage_ = drawing_ ? Stage::kMending : Stage::kOver;
  if (drawing_) start_level();
}

// A twist in a narrow part is beyond any window. But the uncrossed edges alone hang together loosely there, so a
// planarity test flips one side when the others are added back. That is for drawings with few crossed edges.
void Descent::untwist(const Stop& stop) {
  constexpr double kMostCrossed = 0.2;
  constexpr int kTestsPerCrossedEdge = 2;
  std::vector<EdgeId> order = strong_edges_first(present(), rng_);
  const auto is_uncrossed = [&](EdgeId e) { return drawing_->along.length(e) == 0; };
  const std::span<EdgeId> crossed(std::stable_partition(order.begin(), order.end(), is_uncrossed), order.end());
  const auto count = std::ssize(crossed);
  if (count == 0 || static_cast<double>(count) > kMostCrossed * size_of(order) ||
      kTestsPerCrossedEdge * count * size_of(order) > most_tests())
    return;
  std::ranges::stable_sort(crossed, std::greater(), [&](EdgeId e) { return drawing_->along.length(e); });
  std::optional<Drawing> other = draw_afresh(std::move(order), stop);
  if (!other) return;
  rival_ = std::exchange(drawing_, std::move(other));
  start_level();
}

// Where each edge has very many crossings, a window that the effort allows is too small to gain anything.
std::int64_t Descent::most_mended() const {
  constexpr int kFewestEdges = 8000;
  const double affordable = plan_.effort / 4 * std::max(graph_.edge_count(), kFewestEdges);
  return std::min(static_cast<std::int64_t>(affordable), kMostMendedCrossings);
}

void Descent::start_level() {
  double crossings = 0;  // in the end, if nothing is mended
  for (const auto [e, f] : drawing_->crossings) crossings += 1.0 * strands_.back()[e] * strands_.back()[f];
  seconds_to_end_ = pace::kToUnfoldAnItem * (crossings + graph_.edge_count()) * std::min(size_of(levels_) + 1, 4);
  const bool is_hopeless = crossings > kMostListedCrossings;
  if (is_hopeless && std::ssize(drawing_->crossings) > kMostMendedCrossings / 30) {
    drawing_.reset();
    stage_ = Stage::kOver;
  } else if (!drawing_->crossings.empty() && std::ssize(drawing_->crossings) <= most_mended()) {
    quilt_.emplace(present(), *drawing_);
    work_ += quilt_->arcs_in_use();
  }
}

void Descent::mend(std::int64_t work, const Stop& stop) {
  if (!redrawing_) {
    const std::optional<ArcId> seed = quilt_->next_seed();
    if (!seed) {
      drawing_ = quilt_->drawing();
      quilt_.reset();
      if (!rival_ && plan_.effort > kQuickEffort) untwist(stop);
      return;
    }
    // Small levels are cheap, and their faults are the worst.
    const double smallness = std::max(2.0 * graph_.edge_count() / quilt_->arcs_in_use(), 1.0);
    const double effort = plan_.effort * std::pow(smallness, 0.65);
    redrawing_.emplace(quilt_->cut(*seed, static_cast<int>(window_arcs_)), Redrawing::Plan{effort, plan_.heat}, rng_);
    work_ += redrawing_->work();
  }
  const std::int64_t before = redrawing_->work();
  const bool is_over = redrawing_->run(work, stop);
  work_ += redrawing_->work() - before;
  if (is_over) sew();
}

// Windows are as large as the effort allows for a few sweeps.
void Descent::sew() {
  constexpr double kSweeps = 2;
  quilt_->sew(redrawing_->window, redrawing_->best());
  const double arcs = size_of(redrawing_->window.arcs);
  const double slack = plan_.effort / (kSweeps * redrawing_->first_sweep_per_arc());
  if (arcs >= window_arcs_ / 2 || slack < 1)
    window_arcs_ =
        std::clamp(std::min(arcs, window_arcs_) * std::clamp(slack, 0.5, 2.0), kSmallestWindow, kLargestWindow);
  redrawing_.reset();
}

void Descent::end_level(const Stop& stop) {
  if (redrawing_) {
    redrawing_->break_off();
    quilt_->sew(redrawing_->window, redrawing_->best());
    redrawing_.reset();
  }
  if (quilt_) drawing_ = quilt_->drawing();
  quilt_.reset();
  if (rival_ && cost_of(present(), *rival_) <= cost_of(present(), *drawing_)) drawing_ = std::move(rival_);
  rival_.reset();
  const double seconds_left = stop.interrupted() ? 4 * pace::kGrace : stop.remaining() + pace::kGrace;
  if (!levels_.empty() && seconds_left < seconds_to_end_) drawing_.reset();
  if (levels_.empty() || !drawing_) {
    stage_ = Stage::kOver;
    return;
  }
  const Level level = std::move(levels_.back());
  levels_.pop_back();
  strands_.pop_back();
  drawing_ = unfold(present(), level, *drawing_);
  work_ += 4 * std::int64_t{present().edge_count()} + std::ssize(drawing_->crossings);
  start_level();
}

std::optional<Drawing> quick_drawing(const Graph& graph, std::uint64_t seed, const Stop& stop) {
  if (std::optional<Drawing> drawing = mesh_with_short_cuts(graph, seed, stop)) return drawing;
  Descent descent(graph, {.effort = kQuickEffort, .heat = 0.3}, seed);
  descent.run(INT64_MAX, stop);
  return descent.take();
}

}  // namespace uncross
