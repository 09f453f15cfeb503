#include "heuristic/router.hpp"

#include <algorithm>
#include <cmath>
#include <limits>

#include "base/size.hpp"
#include "graph/insertion.hpp"

namespace uncross {
namespace {

constexpr double kUnlimited = std::numeric_limits<double>::infinity();
constexpr double kSlack = 1e-3;  // weights are whole numbers, so this turns "at most" into "less than"

}  // namespace

void Router::begin(const PlaneMap& map) {
  ++search_;
  if (size_of(labels_) < map.face_capacity()) labels_.resize(2 * static_cast<std::size_t>(map.face_capacity()));
}

// Labels the faces nearer than `limit` to the head of `dart`, and lists them in the queue. Returns the nearest goal, if
// any, and looks no further than that. Weights are mostly equal, so a first-in first-out queue seldom scans a face
// twice.
FaceId Router::spread(const PlaneMap& map, DartId dart, double limit) {
  const double cheapest = map.has_members() ? PlaneMap::kToll : 1;
  FaceId nearest = -1;
  queue_.clear();
  const auto reach = [&](FaceId face, double distance, ArcId exit) {
    Label& label = labels_[face];
    if (label.search == search_ && label.distance <= distance) return;
    if (label.search != search_ || !label.queued) queue_.push_back(face);
    label.distance = distance;
    label.exit = exit;
    label.queued = true;
    label.search = search_;
    if (label.goal == search_) {
      nearest = face;
      limit = distance;
    }
  };
  map.for_each_around(map.arc_at(graph_.head(dart)), [&](ArcId arc) { reach(map.left_of(arc), 0, -1); });

  for (std::size_t next = 0; next < queue_.size(); ++next) {
    const FaceId face = queue_[next];
    labels_[face].queued = false;
    const double distance = labels_[face].distance;
    if (distance + cheapest >= limit) continue;
    const ArcId start = map.arc_of(face);
    ArcId arc = start;
    do {
      const double beyond = distance + map.price(edge_of(dart), arc);
      if (beyond < limit) reach(map.left_of(twin(arc)), beyond, twin(arc));
      arc = map.next_on_face(arc);
    } while (arc != start);
  }
  work_ += size_of(queue_);
  return nearest;
}

void Router::follow(PlaneMap& map, DartId dart, FaceId start) {
  route_.clear();
  for (FaceId face = start; labels_[face].exit >= 0; face = map.left_of(twin(route_.back()))) {
    route_.push_back(labels_[face].exit);
  }
  map.insert(dart, start, route_);
}

void Router::insert_edge(PlaneMap& map, DartId dart) {
  begin(map);
  map.for_each_around(map.arc_at(graph_.tail(dart)), [&](ArcId arc) { labels_[map.left_of(arc)].goal = search_; });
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
    if (dart == star.front()) places_.start(queue_);
    least = places_.add(budget + kSlack, [&](FaceId face) {
      return labels_[face].search == search_ ? weight * labels_[face].distance : kUnlimited;
    });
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
