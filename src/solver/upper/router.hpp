// Puts edges and whole stars into a plane map along shortest paths in its dual graph.
#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "base/rng.hpp"
#include "solver/upper/distance_field.hpp"
#include "solver/upper/heat_bath.hpp"
#include "solver/upper/plane_map.hpp"

namespace uncross {

class Router {
 public:
  // Both outlive the router.
  Router(const Graph& graph, Rng& rng) : graph_(graph), rng_(rng) {}

  // Draws `dart` at the least cost that the embedding allows. Both ends must have drawn edges.
  void insert_edge(PlaneMap& map, DartId dart);

  // Redraws `edge` at the least cost over all embeddings of the rest. Linear time. Requires a map without members.
  void move_edge(PlaneMap& map, EdgeId edge);

  // Takes out a vertex that is no cut vertex, with all its darts, and draws it again. It searches about as far as the
  // longest of them reaches. The face is picked as in HeatBath, so an `uphill` of 0 never raises the cost.
  void move_star(PlaneMap& map, std::span<const DartId> star, double temperature, double uphill);

  // A measure of time that repeats exactly.
  [[nodiscard]] std::int64_t work() const { return ticks_ / kTicksPerWork; }

 private:
  static constexpr int kTicksPerWork = 16;

  // The arcs of a face that are still to be looked at: from `arc` to before `stop`.
  struct Walk {
    ArcId arc = -1;
    ArcId stop = -1;
  };

  [[nodiscard]] std::span<const FaceId> reached() const { return std::span(reached_).first(reached_end_); }
  void grow(const PlaneMap& map);
  void begin(const PlaneMap& map);
  void start_at(const PlaneMap& map, FaceId face);
  void begin_at(const PlaneMap& map, FaceId face);
  void begin_around(const PlaneMap& map, VertexId vertex);
  template <class Price, class Limit>
  void spread(const PlaneMap& map, Price price, Limit limit);
  void search_to(const PlaneMap& map, EdgeId edge, VertexId goal);
  [[nodiscard]] FaceId nearest_face(const PlaneMap& map, VertexId vertex);
  [[nodiscard]] double distance_of(const PlaneMap& map, VertexId vertex) const;
  FaceId descend(const PlaneMap& map, EdgeId edge, FaceId start);
  void rate_places(const PlaneMap& map, std::span<const DartId> star);
  void draw_first(PlaneMap& map, DartId dart);
  void share_distances(const PlaneMap& map, DartId dart);
  void draw_star(PlaneMap& map, std::span<const DartId> star);
  void move_shared_star(PlaneMap& map, std::span<const DartId> star, double temperature, double uphill);

  const Graph& graph_;
  Rng& rng_;
  std::vector<double> distances_;  // infinite for a face that is not reached
  std::vector<FaceId> reached_;
  int reached_end_ = 0;
  std::vector<std::int64_t> ring_of_;  // for each face, the latest ring that held it. They count on over all searches
  std::int64_t ring_ = 0;
  std::int64_t last_old_ring_ = 0;
  std::vector<Walk> walks_;
  std::vector<Walk> next_walks_;
  int walks_end_ = 0;
  std::vector<DualStep> steps_;
  int steps_end_ = 0;
  std::vector<ArcId> route_;
  DistanceField field_;
  HeatBath places_;
  std::int64_t ticks_ = 0;
};

}  // namespace uncross
