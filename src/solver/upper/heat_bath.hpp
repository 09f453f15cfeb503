// Chooses the face for a vertex that is put back into a drawing.
#pragma once

#include <algorithm>
#include <cmath>
#include <span>
#include <vector>

#include "base/rng.hpp"
#include "solver/upper/mesh.hpp"

namespace uncross {

class HeatBath {
 public:
  void start(std::span<const FaceId> faces) {
    places_.clear();
    for (const FaceId face : faces) places_.push_back({face, 0});
  }

  // Adds the cost of one more edge to each face, and drops those beyond `budget`. Returns the least cost.
  template <class CostOf>
  double add(double budget, CostOf cost_of) {
    least_ = std::numeric_limits<double>::infinity();
    std::size_t kept = 0;
    for (const Place& place : places_) {
      const double cost = place.cost + cost_of(place.face);
      least_ = std::min(least_, cost);
      places_[kept] = {place.face, cost};
      kept += cost <= budget ? 1 : 0;
    }
    places_.resize(kept);
    return least_;
  }

  [[nodiscard]] bool empty() const { return places_.empty(); }

  // With a probability proportional to exp(-cost / temperature).
  [[nodiscard]] FaceId pick(double temperature, Rng& rng) const {
    FaceId chosen = -1;
    double total = 0;
    for (const Place& place : places_) {
      const double share = place.cost == least_ ? 1 : std::exp((least_ - place.cost) / temperature);
      total += share;
      if (share > 0 && rng.unit() * total <= share) chosen = place.face;
    }
    return chosen;
  }

 private:
  struct Place {
    FaceId face = -1;
    double cost = 0;
  };

  std::vector<Place> places_;
  double least_ = 0;
};

}  // namespace uncross
