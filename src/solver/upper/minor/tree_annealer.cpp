#include "solver/upper/minor/tree_annealer.hpp"

#include <algorithm>
#include <cmath>

#include "solver/upper/large/descent.hpp"
#include "solver/upper/planar_subgraph.hpp"

namespace uncross {

TreeAnnealer::TreeAnnealer(const Graph& graph, BestExpansion& best, std::uint64_t seed,
                           const std::vector<bool>& splittable)
    : graph_(graph),
      splittable_(splittable),
      best_(best),
      map_(graph),
      rng_(seed),
      router_(graph, splittable, map_, rng_),
      large_(graph.edge_count() > kLargeEdges),
      campaign_(graph.edge_count()) {}

void TreeAnnealer::run(std::int64_t work_allowed, const Stop& stop) {
  const std::int64_t end = work() + work_allowed;
  do {
    if (next_node_ == 0) {
      if (run_.is_over() && !next_run(stop)) return;
      if (work_allowed == 0 && best_.cost() != kInfinite) return;
      crossings_before_sweep_ = map_.crossings();
      nodes_in_sweep_ = map_.node_capacity();
      temperature_ = run_.next();
    }
    if (!move_nodes(end + most_overrun(map_.face_capacity()), stop)) return keep_if_best();
    const int before = crossings_before_sweep_;
    move_wires(false, stop);
    if (run_.is_over() && map_.crossings() >= before &&
        campaign_.wants_other_embeddings(map_, map_.crossings(), work()))
      move_wires(true, stop);
    if (run_.is_over() && map_.crossings() < before) run_.prolong();
    keep_if_best();
  } while ((work() < end || best_.cost() == kInfinite) && !stop.reached());
}

// False if stopped before the drawing was whole.
bool TreeAnnealer::next_run(const Stop& stop) {
  if (run_.sweeps == 0) {
    if (const auto drawing = large_ ? quick_drawing(graph_, rng_.next(), stop) : std::nullopt) {
      map_.reset(wiring_of(*drawing));
      keep_if_best();
    } else if (!start_from(local_edges_first(graph_), stop)) {
      return false;
    }
    run_ = {.sweeps = 2};
    return true;
  }
  if (campaign_.wants_fresh_start(map_, map_.crossings()) && !start_from(rng_.permutation(graph_.edge_count()), stop))
    return false;
  run_ = campaign_.cooling();
  return true;
}

bool TreeAnnealer::start_from(std::vector<EdgeId> preference, const Stop& stop) {
  run_ = {};  // if this is stopped, the map lacks edges, and the next run must be a first one
  const PlanarSubgraph start = planar_subgraph(graph_, std::move(preference), 0, stop);
  map_.reset(start.edges, start.clockwise);
  other_work_ += 3 * start.edges_tested;
  for (const EdgeId e : start.left_out) {
    if (stop.reached()) return false;
    router_.insert_edge(2 * e, false);
  }
  keep_if_best();
  return true;
}

// False if it is broken off at `most_work`.
bool TreeAnnealer::move_nodes(std::int64_t most_work, const Stop& stop) {
  constexpr double kPartShare = 0.9;
  const double uphill = uphill_at(temperature_, 1);
  while (next_node_ < nodes_in_sweep_ && !is_time_up(stop)) {
    const NodeId node = next_node_++;
    ArcId arc = map_.arc_at(node);
    if (arc < 0) continue;
    if (uphill > 0 && !large_) keep_if_best();
    int degree = 0;
    map_.for_each_around(arc, [&](ArcId) { ++degree; });
    NodeId moved = node;
    // Part of a node moves more easily than all of it.
    if (degree > 3 && splittable_[map_.vertex_of(node)] && rng_.unit() < kPartShare) {
      for (int turns = rng_.below(degree); turns > 0; --turns) arc = map_.clockwise(arc);
      ArcId out = map_.clockwise(arc);
      for (int more = 1 + rng_.below(degree - 3); more > 0; --more) out = map_.clockwise(out);
      moved = map_.tail(twin(map_.split_node(arc, out)));
    }
    router_.move_node(moved, temperature_, uphill);
    if (work() > most_work) return false;
  }
  next_node_ = 0;
  return true;
}

void TreeAnnealer::move_wires(bool any_embedding, const Stop& stop) {
  for (ArcId arc = 0, arcs = map_.arc_capacity(); arc < arcs && !is_time_up(stop); ++arc) {
    if (map_.is_in_use(arc) && map_.tail(arc) >= 0 && map_.ends_at_crossing(arc) && arc < map_.far_end(arc))
      router_.move_wire(arc, any_embedding);
  }
}

void TreeAnnealer::keep_if_best() {
  if (map_.crossings() < best_.cost()) best_.offer(map_.expansion());
}

bool TreeAnnealer::is_time_up(const Stop& stop) {
  if (work() < next_clock_) return false;
  if (stop.reached()) return true;
  next_clock_ = work() + kWorkBetweenClocks;
  return false;
}

}  // namespace uncross
