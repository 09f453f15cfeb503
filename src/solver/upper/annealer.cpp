#include "solver/upper/annealer.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

#include "base/pace.hpp"
#include "base/size.hpp"
#include "graph/basics.hpp"
#include "solver/upper/large/descent.hpp"
#include "solver/upper/planar_subgraph.hpp"

namespace uncross {
namespace {

// Temperatures are in typical crossings.
constexpr double kHot = 0.52;
constexpr double kLargeHot = 0.24;
constexpr double kGuidedHot = 0.35;
constexpr double kReheat = 1;
constexpr double kCold = 0.2;
constexpr int kFirstSweeps = 4;
constexpr int kBlindSweeps = 11;  // times Luby's sequence
constexpr int kGuidedSweeps = 12;
constexpr int kReheatedSweeps = 15;
constexpr int kGuidedShare = 3;  // guided sweeps per blind one
constexpr float kLoadNoise = 0.8F;

// 1, 1, 2, 1, 1, 2, 4, ...: within a logarithmic factor of the best fixed run length (Luby and others 1993).
int luby(int index) {
  for (int size = 1;; size = 2 * size + 1) {
    if (index == size) return (size + 1) / 2;
    if (index < size) return luby(index - size / 2);
  }
}

}  // namespace

Annealer::Annealer(const Graph& graph, Incumbent& incumbent, std::uint64_t seed)
    : graph_(graph),
      incumbent_(incumbent),
      darts_(darts_by_tail(graph)),
      map_(graph, incumbent.members()),
      rng_(seed),
      router_(graph, rng_),
      unit_(std::pow(static_cast<double>(typical_weight(graph)), 2)),
      large_(graph.edge_count() > kLargeEdges) {}

void Annealer::run(std::int64_t work_allowed, const Stop& stop) {
  const std::int64_t end = work() + work_allowed;
  if (large_ && run_.sweeps == 0) {  // a sweep takes far longer than the first drawing
    if (next_run(stop)) keep_if_best();
    return;
  }
  do {
    if (next_vertex_ == 0) {
      if (run_.is_over() && !next_run(stop)) return;
      cost_before_sweep_ = map_.cost();
      temperature_ = unit_ * run_.next();
    }
    if (sweep(end + most_overrun(map_.face_capacity()), stop) && run_.is_over()) {
      if (map_.cost() >= cost_before_sweep_) move_edges(stop);
      if (map_.cost() < cost_before_sweep_) run_.prolong();
    }
    keep_if_best();
  } while (work() < end && !stop.reached());
}

// False if stopped before the drawing was whole.
bool Annealer::next_run(const Stop& stop) {
  if (run_.sweeps == 0) {
    const bool may_shrink = large_ && std::ranges::all_of(graph_.edges, &Edge::crossable);
    if (const auto drawing = may_shrink ? quick_drawing(graph_, rng_.next(), stop) : std::nullopt) {
      map_.reset(wiring_of(*drawing));
    } else if (!start_from(local_edges_first(graph_), false, stop)) {
      return false;
    }
    run_ = {.sweeps = kFirstSweeps};
  } else if (campaign_) {
    if (campaign_->wants_fresh_start(map_, map_.cost()) &&
        !start_from(rng_.permutation(graph_.edge_count()), false, stop))
      return false;
    run_ = campaign_->cooling();
  } else if (wants_best_again()) {
    map_ = *best_;
    run_ = {.sweeps = kReheatedSweeps, .hot = kReheat, .cold = kCold, .geometric = true};
    reheated_sweeps_ += run_.sweeps;
  } else if (!load_.empty() && guided_sweeps_ <= kGuidedShare * blind_sweeps_) {
    if (!start_from(guided_order(), true, stop)) return false;
    run_ = {.sweeps = kGuidedSweeps, .hot = kGuidedHot, .cold = kCold};
    guided_sweeps_ += run_.sweeps;
  } else {
    if (!large_ && !start_from(rng_.permutation(graph_.edge_count()), false, stop)) return false;
    run_ = {.sweeps = kBlindSweeps * luby(++blind_runs_), .hot = large_ ? kLargeHot : kHot, .cold = kCold};
    blind_sweeps_ += run_.sweeps;
  }
  return true;
}

// Notes where the last run ended. Half of all sweeps start from the best such drawing.
bool Annealer::wants_best_again() {
  if (large_) return false;
  if (!best_ || map_.cost() <= best_->cost()) best_ = map_;
  return reheated_sweeps_ < guided_sweeps_ + blind_sweeps_;
}

std::vector<EdgeId> Annealer::guided_order() {
  std::vector<float> key = load_;
  for (float& value : key) value += kLoadNoise * static_cast<float>(rng_.unit());
  std::vector<EdgeId> order = rng_.permutation(graph_.edge_count());
  std::stable_sort(order.begin(), order.end(), [&](EdgeId e, EdgeId f) { return key[e] < key[f]; });
  return order;
}

bool Annealer::start_from(std::vector<EdgeId> preference, bool maximal, const Stop& stop) {
  run_ = {};  // if this is stopped, the map lacks edges, and the next run must be a first one
  const PlanarSubgraph start = planar_subgraph(graph_, std::move(preference), maximal ? INT64_MAX : 0, stop);
  map_.reset(start.edges, start.clockwise);
  for (const EdgeId e : start.left_out) {
    if (stop.reached()) return false;
    router_.insert_edge(map_, 2 * e);
  }
  other_work_ += 3 * start.edges_tested;
  return true;
}

// False if it is broken off, at `most_work` or at the stop.
bool Annealer::sweep(std::int64_t most_work, const Stop& stop) {
  constexpr double kLongMoveSeconds = 0.05;
  std::int64_t next_clock = work() + kWorkBetweenClocks;
  while (next_vertex_ < graph_.vertices) {
    const VertexId v = next_vertex_++;
    // A move cannot be broken off, and in a huge drawing it takes long.
    const double seconds = pace::kToVisitAFace * map_.face_capacity() * darts_.length(v);
    if (seconds > kLongMoveSeconds && seconds > stop.remaining()) continue;
    move(v, temperature_);
    if (work() < next_clock) continue;
    if (work() > most_work || stop.reached()) return false;
    next_clock = work() + kWorkBetweenClocks;
  }
  next_vertex_ = 0;
  return true;
}

void Annealer::move(VertexId vertex, double temperature) {
  const double uphill = uphill_at(temperature, unit_);
  if (uphill >= unit_ && !large_) keep_if_best();
  router_.move_star(map_, darts_[vertex], temperature, uphill);
}

void Annealer::move_edges(const Stop& stop) {
  if (!campaign_ || map_.has_members() || !campaign_->wants_other_embeddings(map_, map_.cost(), work())) return;
  for (EdgeId e = 0; e < graph_.edge_count() && !stop.reached(); ++e) {
    if (map_.is_crossed(e)) router_.move_edge(map_, e);
  }
}

void Annealer::keep_if_best() {
  if (map_.cost_without_tolls() >= static_cast<double>(incumbent_.cost()) || map_.crosses_uncrossable()) return;
  incumbent_.offer(map_.drawing());
}

}  // namespace uncross
