#include "solver/upper/router.hpp"

#include <algorithm>
#include <cmath>
#include <limits>
#include <utility>

#include "base/size.hpp"
#include "graph/insertion.hpp"

namespace uncross {
namespace {

constexpr double kUnlimited = std::numeric_limits<double>::infinity();

// In ticks.
constexpr int kToSearchAnArc = 4;
constexpr int kToReplayAnArc = 2;
constexpr int kToRedrawASegment = 96;

template <class Item>
void make_room(std::vector<Item>& items, int size) {
  if (size_of(items) <= size) items.resize(static_cast<std::size_t>(size) + size / 2 + 1);
}

}  // namespace

void Router::grow(const PlaneMap& map) {
  distances_.resize(2 * static_cast<std::size_t>(map.face_capacity()), kUnlimited);
  ring_of_.resize(distances_.size(), 0);
}

void Router::begin(const PlaneMap& map) {
  for (const FaceId face : reached()) distances_[face] = kUnlimited;
  reached_end_ = walks_end_ = steps_end_ = 0;
  if (size_of(distances_) < map.face_capacity()) grow(map);
  last_old_ring_ = ring_++;
  make_room(walks_, map.arc_capacity());
  make_room(next_walks_, map.arc_capacity());
  make_room(reached_, map.face_capacity());
}

void Router::start_at(const PlaneMap& map, FaceId face) {
  if (std::exchange(distances_[face], 0) == 0) return;
  ring_of_[face] = ring_;
  reached_[reached_end_++] = face;
  walks_[walks_end_++] = {map.arc_of(face), map.arc_of(face)};
}

// Goes on from every face that is nearer than limit(), ring by ring. Weights are mostly equal, so a face is seldom in
// two rings. The faces of a ring are walked in step and without a branch, which would be mispredicted half of the time.
template <class Price, class Limit>
void Router::spread(const PlaneMap& map, Price price, Limit limit) {
  double* const distances = distances_.data();
  while (walks_end_ > 0) {
    // A ring has each face once, and so each arc.
    make_room(reached_, reached_end_ + map.arc_capacity());
    make_room(steps_, steps_end_ + map.arc_capacity());
    Walk* const walks = walks_.data();
    Walk* const next_walks = next_walks_.data();
    DualStep* const steps = steps_.data() + steps_end_;
    int end = walks_end_;
    int gains = 0;
    for (int i = 0; i < end; ++i) {
      const auto [arc, stop] = walks[i];
      const FaceId from = map.left_of(arc);
      const FaceId to = map.left_of(twin(arc));
      const ArcId next = map.next_on_face(arc);
      const double toll = price(arc);
      const double known = distances[to];
      const double beyond = distances[from] + toll;
      next_walks[gains] = {map.clockwise(arc), twin(arc)};
      walks[end] = {next, stop};
      steps[i] = {from, to, static_cast<float>(toll)};
      distances[to] = std::min(known, beyond);
      end += next != stop ? 1 : 0;
      gains += beyond < known ? 1 : 0;
    }
    steps_end_ += end;
    const double radius = limit();
    const std::int64_t ring = ++ring_;
    FaceId* const reached = reached_.data();
    int reached_end = reached_end_;
    end = 0;
    for (int i = gains - 1; i >= 0; --i) {  // the last gain of a face is its best
      const Walk walk = next_walks[i];
      const FaceId face = map.left_of(walk.stop);
      const std::int64_t before = std::exchange(ring_of_[face], ring);
      reached[reached_end] = face;
      reached_end += before <= last_old_ring_ ? 1 : 0;
      walks[end] = walk;
      end += static_cast<int>(before != ring) & static_cast<int>(distances[face] < radius);
    }
    reached_end_ = reached_end;
    walks_end_ = end;
  }
  ticks_ += kToSearchAnArc * steps_end_;
}

void Router::begin_at(const PlaneMap& map, FaceId face) {
  begin(map);
  start_at(map, face);
}

void Router::begin_around(const PlaneMap& map, VertexId vertex) {
  begin(map);
  map.for_each_around(map.arc_at(vertex), [&](ArcId arc) { start_at(map, map.left_of(arc)); });
}

// Ties are broken at random.
FaceId Router::nearest_face(const PlaneMap& map, VertexId vertex) {
  FaceId nearest = -1;
  double least = kUnlimited;
  int seen = 0;
  map.for_each_around(map.arc_at(vertex), [&](ArcId arc) {
    const double distance = distances_[map.left_of(arc)];
    if (distance > least) return;
    seen = distance < least ? 1 : seen + 1;
    least = distance;
    if (seen == 1 || rng_.below(seen) == 0) nearest = map.left_of(arc);
  });
  return nearest;
}

double Router::distance_of(const PlaneMap& map, VertexId vertex) const {
  double least = kUnlimited;
  map.for_each_around(map.arc_at(vertex), [&](ArcId arc) { least = std::min(least, distances_[map.left_of(arc)]); });
  return least;
}

// Lists the arcs that a shortest route from `start` crosses, and returns where it ends. Ties are broken at random.
FaceId Router::descend(const PlaneMap& map, EdgeId edge, FaceId start) {
  route_.clear();
  FaceId face = start;
  for (; distances_[face] > 0; face = map.left_of(twin(route_.back()))) {
    route_.push_back(-1);
    int seen = 0;
    ArcId arc = map.arc_of(face);
    do {
      const double via = distances_[map.left_of(twin(arc))] + map.price(edge, arc);
      if (via <= distances_[face] && (++seen == 1 || rng_.below(seen) == 0)) route_.back() = arc;
      arc = map.next_on_face(arc);
    } while (arc != map.arc_of(face));
  }
  ticks_ += kToRedrawASegment * (1 + size_of(route_));
  return face;
}

void Router::search_to(const PlaneMap& map, EdgeId edge, VertexId goal) {
  if (distance_of(map, goal) == 0) return;
  spread(
      map, [&](ArcId arc) { return map.price(edge, arc); }, [&] { return distance_of(map, goal); });
}

void Router::insert_edge(PlaneMap& map, DartId dart) {
  begin_around(map, graph_.head(dart));
  search_to(map, edge_of(dart), graph_.tail(dart));
  const FaceId start = nearest_face(map, graph_.tail(dart));
  descend(map, edge_of(dart), start);
  map.insert(dart, start, route_);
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
  ticks_ += std::int64_t{kTicksPerWork} * kWorkToReembedASegment * task.graph.edge_count();
}

void Router::rate_places(const PlaneMap& map, std::span<const DartId> star) {
  places_.start(reached());
  const auto steps = std::span(steps_).first(steps_end_);
  for (int first = 0; first < size_of(star); first += DistanceField::kLanes) {
    field_.clear(reached(), map.face_capacity());
    DistanceField::Lanes weights{};
    for (int lane = 0; lane < DistanceField::kLanes && first + lane < size_of(star); ++lane) {
      const DartId dart = star[first + lane];
      weights[lane] = static_cast<float>(map.weight(edge_of(dart)));
      map.for_each_around(map.arc_at(graph_.head(dart)), [&](ArcId arc) { field_.add_source(lane, map.left_of(arc)); });
    }
    field_.replay(steps);
    places_.add([&](FaceId face) { return field_.total(face, weights); });
    ticks_ += kToReplayAnArc * steps_end_;
  }
}

// Draws the first edge of a vertex in the face that the latest search started from.
void Router::draw_first(PlaneMap& map, DartId dart) {
  const FaceId start = descend(map, edge_of(dart), nearest_face(map, graph_.head(dart)));
  std::ranges::reverse(route_);
  for (ArcId& arc : route_) arc = twin(arc);
  map.insert(dart, start, route_);
}

// A route parts each of its faces in two, and both keep the distance. So the next route finds its way down on whichever
// side it starts, and one search serves all edges of a star.
void Router::share_distances(const PlaneMap& map, DartId dart) {
  if (size_of(distances_) < map.face_capacity()) grow(map);
  make_room(reached_, reached_end_ + 2 * size_of(route_) + 2);
  map.for_each_along(dart, [&](ArcId arc) {
    double& left = distances_[map.left_of(arc)];
    double& right = distances_[map.left_of(twin(arc))];
    reached_[reached_end_++] = map.left_of(left == kUnlimited ? arc : twin(arc));
    left = right = std::min(left, right);
  });
}

void Router::draw_star(PlaneMap& map, std::span<const DartId> star) {
  draw_first(map, star[0]);
  for (int i = 1; i < size_of(star); ++i) {
    share_distances(map, star[i - 1]);
    const FaceId start = nearest_face(map, graph_.head(star[i]));
    descend(map, edge_of(star[i]), start);
    map.insert(twin(star[i]), start, route_);
  }
}

// With members each edge has prices of its own, and so needs searches of its own.
void Router::move_shared_star(PlaneMap& map, std::span<const DartId> star, double temperature, double uphill) {
  const double before = map.cost();
  for (const DartId dart : star) map.remove(edge_of(dart));
  const double budget = before - map.cost() + uphill + PlaneMap::kToll;
  for (const DartId dart : star) {
    begin_around(map, graph_.head(dart));
    spread(
        map, [&](ArcId arc) { return map.price(edge_of(dart), arc); }, [&] { return budget; });
    if (dart == star[0]) places_.start(reached());
    places_.add([&](FaceId face) { return static_cast<float>(distances_[face]); });
  }
  begin_at(map, places_.pick(temperature, uphill, rng_));
  search_to(map, edge_of(star[0]), graph_.head(star[0]));
  draw_first(map, star[0]);
  for (const DartId dart : star.subspan(1)) insert_edge(map, dart);
}

void Router::move_star(PlaneMap& map, std::span<const DartId> star, double temperature, double uphill) {
  if (map.has_members()) return move_shared_star(map, star, temperature, uphill);
  map.watch(map.left_of(map.arc_at(graph_.tail(star[0]))));
  double longest = 0;
  for (const DartId dart : star) {
    longest = std::max(longest, map.remove(edge_of(dart)));
  }
  const auto weight_of = [&](ArcId arc) { return map.weight(map.edge_on(arc)); };
  begin_at(map, map.watched());
  spread(map, weight_of, [&] { return longest + 1; });
  rate_places(map, star);
  if (const FaceId place = places_.pick(temperature, uphill, rng_); place != map.watched()) {
    begin_at(map, place);
    spread(map, weight_of, [&] {
      double farthest = 0;
      for (const DartId dart : star) farthest = std::max(farthest, distance_of(map, graph_.head(dart)));
      return farthest;
    });
  }
  draw_star(map, star);
}

}  // namespace uncross
