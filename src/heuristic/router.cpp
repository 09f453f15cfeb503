#include "heuristic/router.hpp"

#include <algorithm>
#include <cmath>
#include <limits>

#include "base/size.hpp"

namespace uncross {
namespace {

constexpr double kUnlimited = std::numeric_limits<double>::infinity();
constexpr double kSlack = 1e-3;  // weights are whole numbers, so this turns "at most" into "less than"

}  // namespace

void Router::begin(const PlaneMap& map) {
  ++search_;
  if (size_of(labels_) < map.face_capacity()) labels_.resize(2 * static_cast<std::size_t>(map.face_capacity()));
}

// Labels the faces nearer than `limit` to `source`, and lists them in the queue. Returns the nearest goal, if any,
// and looks no further than that. Weights are mostly equal, so a first-in first-out queue seldom scans a face twice.
FaceId Router::spread(const PlaneMap& map, VertexId source, double limit) {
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
  const ArcId first = map.arc_at(source);
  ArcId around = first;
  do {
    reach(map.left_of(around), 0, -1);
    around = map.clockwise(around);
  } while (around != first);

  for (std::size_t next = 0; next < queue_.size(); ++next) {
    const FaceId face = queue_[next];
    labels_[face].queued = false;
    const double distance = labels_[face].distance;
    if (distance + 1 >= limit) continue;
    const ArcId start = map.arc_of(face);
    ArcId arc = start;
    do {
      const double beyond = distance + map.weight_of_arc(arc);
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
  const ArcId first = map.arc_at(graph_.tail(dart));
  ArcId arc = first;
  do {
    labels_[map.left_of(arc)].goal = search_;
    arc = map.clockwise(arc);
  } while (arc != first);
  follow(map, dart, spread(map, graph_.head(dart), kUnlimited));
}

void Router::find_places(const PlaneMap& map, std::span<const DartId> star, double budget) {
  places_.clear();
  double least = 0;
  for (const DartId dart : star) {
    const double weight = map.weight(edge_of(dart));
    begin(map);
    spread(map, graph_.head(dart), std::floor((budget - least) / weight + kSlack) + kSlack);
    if (dart == star.front()) {
      for (const FaceId face : queue_) places_.push_back({face, 0});
    }
    least = kUnlimited;
    std::size_t kept = 0;
    for (const Place& place : places_) {
      const Label& label = labels_[place.face];
      const double cost = place.cost + weight * label.distance;
      if (label.search != search_ || cost > budget + kSlack) continue;
      least = std::min(least, cost);
      places_[kept++] = {place.face, cost};
    }
    places_.resize(kept);
    if (kept == 0) return;
  }
}

void Router::insert_star(PlaneMap& map, std::span<const DartId> star, double budget, double temperature, Rng& rng) {
  find_places(map, star, budget);
  if (places_.empty()) find_places(map, star, kUnlimited);
  double least = kUnlimited;
  for (const Place& place : places_) least = std::min(least, place.cost);
  FaceId chosen = -1;
  double total = 0;
  for (const Place& place : places_) {
    const double share = place.cost == least ? 1 : std::exp((least - place.cost) / temperature);
    total += share;
    if (share > 0 && rng.unit() * total <= share) chosen = place.face;
  }
  // The labels of the last search still lead from the chosen face to the last neighbour.
  follow(map, star.back(), chosen);
  for (const DartId dart : star.first(star.size() - 1)) insert_edge(map, dart);
}

}  // namespace uncross
