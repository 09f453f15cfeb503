// The distances from four sets of faces at once, within a region that one search has listed.
#pragma once

#include <limits>
#include <span>
#include <vector>

#include "solver/upper/mesh.hpp"

namespace uncross {

// One step of a search in the dual graph.
struct DualStep {
  FaceId from = 0;
  FaceId to = 0;
  float price = 0;
};

// Replays the search's steps backwards and then forwards, in vector lanes. That finds the routes that first approach
// the search's start and then leave it, as nearly all shortest ones do. So a distance is never too low, it is exact at
// the start, and one search serves a whole star.
class DistanceField {
 public:
  static constexpr int kLanes = 4;
  using Lanes = float __attribute__((vector_size(kLanes * sizeof(float))));

  // The steps to come are among these `faces`, whose numbers are below `capacity`.
  void clear(std::span<const FaceId> faces, int capacity) {
    if (size_of(distances_) < capacity) distances_.resize(2 * static_cast<std::size_t>(capacity));
    for (const FaceId face : faces) distances_[face] = Lanes{} + kFar;
  }
  void add_source(int lane, FaceId face) { distances_[face][lane] = 0; }

  void replay(std::span<const DualStep> steps) {
    Lanes* const distances = distances_.data();
    const auto relax = [&](FaceId from, FaceId to, float price) {
      const Lanes beyond = distances[from] + price;
      distances[to] = beyond < distances[to] ? beyond : distances[to];
    };
    for (auto step = steps.rbegin(); step != steps.rend(); ++step) relax(step->to, step->from, step->price);
    for (const DualStep& step : steps) relax(step.from, step.to, step.price);
  }

  // The sum of the face's distances, each times its weight.
  [[nodiscard]] float total(FaceId face, Lanes weights) const {
    const Lanes terms = distances_[face] * weights;
    return (terms[0] + terms[2]) + (terms[1] + terms[3]);
  }

 private:
  static constexpr float kFar = 1e20F;  // finite, so that a lane of weight 0 adds nothing

  std::vector<Lanes> distances_;
};

}  // namespace uncross
