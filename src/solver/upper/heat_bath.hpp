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
    faces_.assign(faces.begin(), faces.end());
    costs_.assign(faces.size(), 0);
  }

  // Adds the cost of some more edges to each face.
  template <class CostOf>
  void add(CostOf cost_of) {
    for (std::size_t i = 0; i < faces_.size(); ++i) costs_[i] += cost_of(faces_[i]);
  }

  // With a probability proportional to exp(-cost / temperature), among those that cost at most `uphill` more than the
  // cheapest.
  [[nodiscard]] FaceId pick(double temperature, double uphill, Rng& rng) const {
    const float least = *std::ranges::min_element(costs_);
    const auto most = static_cast<float>(least + uphill);
    FaceId chosen = -1;
    double total = 0;
    for (std::size_t i = 0; i < faces_.size(); ++i) {
      if (costs_[i] > most) continue;
      const double share = costs_[i] == least ? 1 : std::exp((least - costs_[i]) / temperature);
      total += share;
      if (share > 0 && rng.unit() * total <= share) chosen = faces_[i];
    }
    return chosen;
  }

 private:
  std::vector<FaceId> faces_;
  std::vector<float> costs_;
};

}  // namespace uncross
