#include "solver/upper/router.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <limits>
#include <utility>

#include "base/size.hpp"
#include "graph/insertion.hpp"

namespace uncross {
namespace {

constexpr double kUnlimited = std::numeric_limits<double>::infinity();
constexpr double kSlack = 1e-3;  // weights are whole numbers, so this turns "at most" into "less than"

}  // namespace

void Router::begin(const PlaneMap& map) {
  ++search_;
  for (const FaceId face : queued()) distances_[face] = kUnlimited;
  queue_end_ = 0;
  if (size_of(distances_) < map.face_capacity()) {
    distances_.resize(2 * static_cast<std::size_t>(map.face_capacity()), kUnlimited);
    goals_.resize(distances_.size());
  }
}

// Has no branch on the distances, which would be mispredicted half of the time.
inline void Router::scan(const PlaneMap& map, EdgeId edge, FaceId face, double limit) {
  const double distance = distances_[face];
  const ArcId start = map.arc_of(face);
  int end = queue_end_;
  ArcId arc = start;
  do {
    const FaceId next = map.left_of(twin(arc));
    const double beyond = distance + map.price(edge, arc);
    const int gains = static_cast<int>(beyond < std::min(distances_[next], limit));
    const std::array choice{distances_[next], beyond};
    distances_[next] = choice[gains];
    queue_[end] = next;
    end += gains;
    arc = map.next_on_face(arc);
  } while (arc != start);
  queue_end_ = end;
}

// Labels the faces nearer than `limit` to the head of `dart`. Returns the nearest goal, if any, and looks no further
// than that. Weights are mostly equal, so a first-in first-out queue seldom has a face twice.
FaceId Router::spread(const PlaneMap& map, DartId dart, double limit) {
  const double cheapest = map.has_members() ? PlaneMap::kToll : 1;
  // One step queues each arc's face at most once.
  const int step = map.arc_capacity();
  const auto make_room = [&] {
    if (size_of(queue_) <= queue_end_ + step) queue_.resize(2 * static_cast<std::size_t>(queue_end_ + step));
  };
  const bool has_goals = goal_search_ == search_;
  make_room();
  map.for_each_around(map.arc_at(graph_.head(dart)), [&](ArcId arc) {
    if (std::exchange(distances_[map.left_of(arc)], 0) != 0) queue_[queue_end_++] = map.left_of(arc);
  });
  FaceId nearest = -1;
  for (int next = 0, checked = 0; next < queue_end_; ++next) {
    for (; has_goals && checked < queue_end_; ++checked) {
      const FaceId face = queue_[checked];
      if (goals_[face] != search_ || (distances_[face] >= limit && nearest >= 0)) continue;
      nearest = face;
      limit = distances_[face];
    }
    if (distances_[queue_[next]] + cheapest >= limit) continue;
    make_room();
    scan(map, edge_of(dart), queue_[next], limit);
  }
  work_ += queue_end_;
  return nearest;
}

// Ties between steps are broken at random.
void Router::follow(PlaneMap& map, DartId dart, FaceId start) {
  route_.clear();
  for (FaceId face = start; distances_[face] > 0; face = map.left_of(twin(route_.back()))) {
    route_.push_back(-1);
    int seen = 0;
    ArcId arc = map.arc_of(face);
    do {
      const double via = distances_[map.left_of(twin(arc))] + map.price(edge_of(dart), arc);
      if (via <= distances_[face] && ties_.below(++seen) == 0) route_.back() = arc;
      arc = map.next_on_face(arc);
    } while (arc != map.arc_of(face));
  }
  map.insert(dart, start, route_);
}

void Router::insert_edge(PlaneMap& map, DartId dart) {
  begin(map);
  map.for_each_around(map.arc_at(graph_.tail(dart)),
                      [&](ArcId arc) { goals_[map.left_of(arc)] = goal_search_ = search_; });
  follow(map, dart, spread(map, dart, kUnlimited));
}

void Router::move_edge(PlaneMap& map, EdgeId edge) {
  const double before = map.cost();
  map.remove(edge);
  const FlatMesh flat = map.flatten();
  InsertionTask task{.graph = flat.graph,
                     .sources = {flat.tail_of_arc[map.arc_at(graph_.edges[edge].u)]},
                     .targets = {flat.tail_of_arc[map.arc_at(graph_.edges[edge].v)]}};
  for (EdgeId s = 0; s < task.graph.edge_count(); ++s)
    task.graph.edges[s].weight = std::llround(map.price(edge, flat.arc_of_dart[2 * s]));
  if (const auto better = best_insertion(task, std::llround((before - map.cost()) / map.weight(edge))))
    map.reembed(flat, better->clockwise);
  insert_edge(map, 2 * edge);
  work_ += kWorkToReembedASegment * task.graph.edge_count();
}

void Router::find_places(const PlaneMap& map, std::span<const DartId> star, double budget) {
  double least = 0;
  for (const DartId dart : star) {
    const double weight = map.weight(edge_of(dart));
    begin(map);
    const double reach = (budget - least) / weight + kSlack;
    spread(map, dart, map.has_members() ? reach : std::floor(reach) + kSlack);
    if (dart == star.front()) places_.start(queued());
    least = places_.add(budget + kSlack, [&](FaceId face) { return weight * distances_[face]; });
    if (places_.empty()) return;
  }
}

void Router::insert_star(PlaneMap& map, std::span<const DartId> star, double budget, double temperature, Rng& rng) {
  find_places(map, star, budget);
  if (places_.empty()) find_places(map, star, kUnlimited);
  // The labels of the last search still lead from the chosen face to the last neighbour.
  follow(map, star.back(), places_.pick(temperature, rng));
  for (const DartId dart : star.first(star.size() - 1)) insert_edge(map, dart);
}

}  // namespace uncross
