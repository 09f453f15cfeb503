#include "solver/upper/large/redrawing.hpp"

#include <algorithm>
#include <cmath>

#include "graph/basics.hpp"
#include "solver/upper/large/separators.hpp"

namespace uncross {
namespace {

// No spoke is crossed, and no edge crosses another piece of itself.
bool can_be_sewn(const Window& window, const Wiring& wiring) {
  const int pieces = size_of(window.whole);
  for (ArcId arc = 0; arc < wiring.arc_capacity(); ++arc) {
    if (wiring.owner[arc] < 0 || wiring.starts_at_vertex(arc)) continue;
    const EdgeId e = edge_of(wiring.owner[arc]);
    const EdgeId f = edge_of(wiring.owner[wiring.next[arc]]);
    if (e >= pieces || f >= pieces || window.whole[e] == window.whole[f]) return false;
  }
  return true;
}

}  // namespace

Redrawing::Redrawing(Window cut_out, Plan plan, Rng& rng)
    : window(std::move(cut_out)),
      plan_(plan),
      rng_(rng),
      darts_(darts_by_tail(window.graph)),
      unit_(std::pow(static_cast<double>(typical_weight(window.graph)), 2)),
      map_(window.graph),
      router_(window.graph, rng),
      temperature_(unit_ * kFrozen),
      other_work_(2 * std::int64_t{window.wiring.arc_capacity()}) {
  const std::vector<bool> is_cut = cut_vertices(window.graph);  // without such a vertex the map would fall apart
  const auto stays = [&](VertexId v) { return v >= window.movable || is_cut[v]; };
  for (VertexId v = 0; v < window.movable; ++v) {
    if (!stays(v)) vertices_.push_back(v);
  }
  for (EdgeId e = 0; e < size_of(window.whole); ++e) {
    if (stays(window.graph.edges[e].u) && stays(window.graph.edges[e].v)) pieces_.push_back(e);
  }
  map_.reset(window.wiring);
  at_first_ = least_ = before_sweep_ = map_.cost();
}

bool Redrawing::run(std::int64_t work_allowed, const Stop& stop) {
  const std::int64_t end = work() + work_allowed;
  for (std::int64_t next_clock = work(); work() < end;) {
    if (work() >= next_clock) {
      if (stop.reached()) break;
      next_clock = work() + kWorkBetweenClocks;
    }
    if (next_item_ < size_of(pieces_) + size_of(vertices_)) {
      move(next_item_++);
    } else if (!next_sweep()) {
      break_off();
      return true;
    }
  }
  return false;
}

void Redrawing::break_off() { keep_if_best(true); }

// A vertex is left where it is while no edge at it or at a neighbour is crossed.
void Redrawing::move(int item) {
  ++other_work_;
  if (item < size_of(pieces_)) {
    if (!map_.is_crossed(pieces_[item])) return;
    map_.remove(pieces_[item]);
    return router_.insert_edge(map_, 2 * pieces_[item] + rng_.below(2));
  }
  const auto star = darts_[vertices_[item - size_of(pieces_)]];
  const auto is_crossed = [&](DartId dart) { return map_.is_crossed(edge_of(dart)); };
  const auto leads_to_crossing = [&](DartId dart) {
    return std::ranges::any_of(darts_[window.graph.head(dart)], is_crossed);
  };
  if (std::ranges::any_of(star, leads_to_crossing))
    router_.move_star(map_, star, temperature_, uphill_at(temperature_, unit_));
}

// False if there is none.
bool Redrawing::next_sweep() {
  constexpr int kFewestHotSweeps = 5;
  constexpr double kMostSweeps = 1e4;
  const bool has_gained = map_.cost() < before_sweep_;
  const double arcs = window.wiring.arc_capacity();
  const double work_left = plan_.work_per_arc * arcs - static_cast<double>(work());
  keep_if_best(false);
  next_item_ = 0;
  before_sweep_ = map_.cost();
  if (first_sweep_per_arc_ == 0) {
    const double sweep = static_cast<double>(work()) - 1.5 * arcs;
    first_sweep_per_arc_ = sweep / arcs;
    const int sweeps = std::max(static_cast<int>(std::min(work_left / sweep, kMostSweeps)), plan_.least_sweeps);
    constexpr double kCold = 0.2;
    if (sweeps >= kFewestHotSweeps)
      cooling_ = {.sweeps = sweeps, .hot = plan_.heat, .cold = std::max(kCold, plan_.heat / 4), .geometric = true};
  }
  if (cooling_.is_over() && has_gained && (work_left > 0 || cooling_.sweeps >= kFewestHotSweeps)) cooling_.prolong();
  if (cooling_.is_over() || map_.cost() == 0) return false;
  temperature_ = unit_ * cooling_.next();
  return true;
}

void Redrawing::keep_if_best(bool also_if_equal) {
  if (map_.cost() > least_ || (map_.cost() == least_ && !also_if_equal)) return;
  other_work_ += map_.arc_capacity() / 8;
  map_.copy_to(candidate_);
  if (!can_be_sewn(window, candidate_)) return;
  std::swap(best_, candidate_);
  least_ = map_.cost();
}

}  // namespace uncross
