#include "solver/lower/pieces/patchwork.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

#include "base/size.hpp"
#include "solver/lower/search/model.hpp"
namespace uncross {
namespace {

constexpr int kPieceRounds = 16;

// A core that is searched whole needs no piece that is nearly as hard.
int most_edges_at(int size, int of_core) {
  const int limit = of_core <= kMaxExactEdges ? of_core / 2 : kMaxExactEdges;
  constexpr double kSmallest = 50;
  constexpr double kGrowth = 1.7;
  return static_cast<int>(std::min<double>(kSmallest * std::pow(kGrowth, size), limit));
}

}  // namespace

Patchwork::Patchwork(const Graph& core, std::uint64_t seed)
    : core_(core), darts_(darts_by_tail(core)), rng_(seed), places_(core.edges.size()), distance_(core.vertices, -1) {}

void Patchwork::look_at(Drawing drawing) {
  drawing_ = std::move(drawing);
  for (const auto& [number, piece] : pieces_) is_paid_[number] = piece.bound >= drawn_cost(number);
  queue_.clear();
}

Cost Patchwork::drawn_cost(int piece) const {
  Cost cost = 0;
  for (const EdgeId e : pieces_.at(piece).subgraph.edge_in_parent) {
    for (const int crossing : drawing_.along[e]) {
      const auto [first, second] = drawing_.crossings[crossing];
      if (first == e && places_[second].owner == piece) cost += crossing_cost(core_.edges[e], core_.edges[second]);
    }
  }
  return cost;
}

int Patchwork::round_of(const Crossing& crossing) const {
  return std::min(places_[crossing.first].round, places_[crossing.second].round);
}

bool Patchwork::is_waiting(const Crossing& crossing) const {
  const Place& first = places_[crossing.first];
  const Place& second = places_[crossing.second];
  const bool is_paid = first.owner != kFree && first.owner == second.owner && is_paid_[first.owner];
  return !is_paid && !first.is_busy && !second.is_busy;
}

void Patchwork::refill() {
  round_ = kPieceRounds - 1;
  for (const Crossing& crossing : drawing_.crossings) {
    if (!is_waiting(crossing) || round_of(crossing) > round_) continue;
    if (round_of(crossing) < round_) queue_.clear();
    round_ = round_of(crossing);
    queue_.push_back(crossing);
  }
  rng_.shuffle(queue_);
}

std::optional<Patchwork::Plan> Patchwork::plan(std::int64_t& work) {
  while (true) {
    if (queue_.empty()) {
      refill();
      work += std::ssize(drawing_.crossings) / 2;
    }
    if (queue_.empty()) return std::nullopt;
    const Crossing crossing = queue_.back();
    queue_.pop_back();
    if (is_waiting(crossing) && round_of(crossing) <= round_) return plan_around(crossing);
  }
}

// The two edges, and the crossed edges of their pieces.
std::vector<EdgeId> Patchwork::centre_of(const Crossing& crossing) const {
  std::vector<EdgeId> centre{crossing.first, crossing.second};
  for (const EdgeId e : {crossing.first, crossing.second}) {
    const int owner = places_[e].owner;
    if (owner == kFree || is_paid_[owner]) continue;
    for (const EdgeId f : pieces_.at(owner).subgraph.edge_in_parent) {
      if (drawing_.along.length(f) > 0) centre.push_back(f);
    }
  }
  return centre;
}

// About `count` edges nearest to the centre, each with the sum of the distances of its ends.
std::vector<std::pair<EdgeId, int>> Patchwork::surroundings(const std::vector<EdgeId>& centre, int count) {
  std::vector<VertexId> reached;
  const auto reach = [&](VertexId v, int distance) {
    if (distance_[v] >= 0) return;
    distance_[v] = distance;
    reached.push_back(v);
  };
  for (const EdgeId e : centre) {
    reach(core_.edges[e].u, 0);
    reach(core_.edges[e].v, 0);
  }
  std::vector<std::pair<EdgeId, int>> edges;
  for (int next = 0; next < size_of(reached) && size_of(edges) < count; ++next) {
    const VertexId v = reached[next];
    for (const DartId dart : darts_[v]) {
      const VertexId w = core_.head(dart);
      reach(w, distance_[v] + 1);
      if (std::pair(distance_[v], v) < std::pair(distance_[w], w))
        edges.emplace_back(edge_of(dart), distance_[v] + distance_[w]);
    }
  }
  for (const VertexId v : reached) distance_[v] = -1;
  return edges;
}

Patchwork::Plan Patchwork::plan_around(const Crossing& crossing) {
  Plan plan{.round = round_, .size = std::min(places_[crossing.first].size, places_[crossing.second].size)};
  const int most = most_edges_at(plan.size, core_.edge_count());
  // A unit is a piece, or the complement of a free edge. Those that lie nearest for their size are taken first.
  const auto unit_of = [&](EdgeId e) { return places_[e].owner == kFree ? ~e : places_[e].owner; };
  const auto edges_in = [&](int unit) { return unit < 0 ? 1 : pieces_.at(unit).subgraph.graph.edge_count(); };
  std::map<int, double> nearness;
  for (const auto& [e, distance] : surroundings(centre_of(crossing), 2 * most)) {
    if (!places_[e].is_busy) nearness[unit_of(e)] += std::pow(5.0 + distance, -3);
  }
  nearness[unit_of(crossing.first)] = nearness[unit_of(crossing.second)] = HUGE_VAL;
  std::vector<std::pair<double, int>> units;
  units.reserve(nearness.size());
  for (const auto& [unit, sum] : nearness) units.emplace_back(-sum / edges_in(unit), unit);
  std::ranges::sort(units);
  for (const auto& [rank, unit] : units) {
    if (size_of(plan.edges) + edges_in(unit) > most) continue;
    if (unit < 0) {
      plan.edges.push_back(~unit);
      continue;
    }
    const Piece& piece = pieces_.at(unit);
    plan.edges.insert(plan.edges.end(), piece.subgraph.edge_in_parent.begin(), piece.subgraph.edge_in_parent.end());
    plan.swallowed.push_back(unit);
    plan.to_beat = saturating_sum(plan.to_beat, piece.bound);
    plan.settled_edges += piece.is_settled ? edges_in(unit) : 0;
  }
  for (const EdgeId e : plan.edges) places_[e].is_busy = true;
  for (const EdgeId e : {crossing.first, crossing.second}) {  // also if its piece did not fit
    places_[e].round = std::max(places_[e].round, plan.round + 1);
    if (!places_[e].is_busy) places_[e].size = std::max(places_[e].size, plan.size + 1);
  }
  return plan;
}

void Patchwork::close(const Plan& plan, Piece piece) {
  for (const EdgeId e : plan.edges) {
    Place& place = places_[e];
    place.is_busy = false;
    place.round = std::max(place.round, plan.round + 1);
    place.size = std::max(place.size, plan.size + (piece.is_settled ? 1 : 0));
  }
  if (piece.bound <= plan.to_beat) return;
  const int number = size_of(is_paid_);
  is_paid_.push_back(false);
  const Piece& kept = pieces_.emplace(number, std::move(piece)).first->second;
  for (const int swallowed : plan.swallowed) pieces_.erase(swallowed);
  for (const EdgeId e : plan.edges) places_[e].owner = kFree;
  for (const EdgeId e : kept.subgraph.edge_in_parent) places_[e].owner = number;
  is_paid_[number] = kept.bound >= drawn_cost(number);
  bound_ = saturating_sum(bound_, kept.bound == kInfinite ? kInfinite : kept.bound - plan.to_beat);
}

}  // namespace uncross
