// Puts edges and whole stars into a plane map along shortest paths in its dual graph.
#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "base/rng.hpp"
#include "solver/upper/heat_bath.hpp"
#include "solver/upper/plane_map.hpp"

namespace uncross {

class Router {
 public:
  explicit Router(const Graph& graph) : graph_(graph) {}

  // Draws `dart` at the least cost that the embedding allows. Both ends must have drawn edges.
  void insert_edge(PlaneMap& map, DartId dart);

  // Redraws `edge` at the least cost over all embeddings of the rest. Linear time. Requires a map without members.
  void move_edge(PlaneMap& map, EdgeId edge);

  // Draws a vertex that has no drawn edge, with the darts of `star`, whose heads all have one. Its face is picked
  // with a probability proportional to exp(-cost / temperature) among those where the star costs at most `budget`,
  // or among all if there is none.
  void insert_star(PlaneMap& map, std::span<const DartId> star, double budget, double temperature, Rng& rng);

  // Faces scanned so far, a measure of time that repeats exactly.
  [[nodiscard]] std::int64_t work() const { return work_; }

 private:
  [[nodiscard]] std::span<const FaceId> queued() const { return std::span(queue_).first(queue_end_); }
  void begin(const PlaneMap& map);
  void scan(const PlaneMap& map, EdgeId edge, FaceId face, double limit);
  FaceId spread(const PlaneMap& map, DartId dart, double limit);
  void follow(PlaneMap& map, DartId dart, FaceId start);
  void find_places(const PlaneMap& map, std::span<const DartId> star, double budget);

  const Graph& graph_;
  Rng ties_{0};
  std::vector<double> distances_;    // infinite for a face that is not queued
  std::vector<std::int64_t> goals_;  // the latest search that had the face as a goal
  std::vector<FaceId> queue_;
  int queue_end_ = 0;
  std::vector<ArcId> route_;
  HeatBath places_;
  std::int64_t search_ = 0;
  std::int64_t goal_search_ = 0;  // the latest one with goals
  std::int64_t work_ = 0;
};

}  // namespace uncross
