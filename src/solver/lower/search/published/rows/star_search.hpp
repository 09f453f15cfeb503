// Finds many Kuratowski subdivisions from one, by moving a branch vertex with its paths to where they are crossed
// least.
#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "base/rng.hpp"
#include "graph/kuratowski.hpp"
#include "solver/lower/search/shadow.hpp"

namespace uncross::published {

using Paths = std::vector<KuratowskiPath>;

// The weight of a subdivision is the sum of the LP values of the crossings between its paths apart, and the tolls of
// the crossings where it branches or turns. Below 1, its row is violated, up to the order of those crossings.
class StarSearch {
 public:
  // `values` has a row for each edge of the graph, and `tolls` an entry for each vertex of `plan`. All outlive the
  // search.
  StarSearch(const Planarization& plan, std::span<const float> values, std::span<const float> tolls, Rng& rng);

  // Starts from what a planarity test finds, under a random numbering. False if there is nothing.
  bool start_anew();
  void start_from(Paths paths);
  // Moves each branch vertex once. `noise` is the most that a segment may cost extra. Returns the weight.
  float sweep(float noise);

  [[nodiscard]] const Paths& paths() const { return paths_; }
  [[nodiscard]] std::int64_t work() const { return work_; }

 private:
  // The cheapest routes from the far end of one path of a star.
  struct Tree {
    int path = 0;
    VertexId root = 0;
    std::vector<float> price;  // for each edge of the graph
    std::vector<float> distance;
    std::vector<DartId> arrival;
  };

  void move_star(VertexId centre);
  int lift_star(VertexId centre);
  void grow(Tree& tree, VertexId goal);
  bool route_star(int arms, VertexId centre, Paths& routes);
  [[nodiscard]] float price_of(const Tree& tree, const KuratowskiPath& route) const;
  [[nodiscard]] float toll(DartId in, DartId out) const;
  void update_load(int path);
  [[nodiscard]] float weight() const;

  const Planarization& plan_;
  std::span<const float> values_;
  std::span<const float> tolls_;
  Rng& rng_;
  int edges_;
  Lists darts_;
  Paths paths_;
  std::vector<PathSet> apart_;
  std::vector<std::vector<float>> loads_;  // for each path: how often it crosses each edge
  std::vector<float> noise_;               // for each segment
  std::vector<char> blocked_;
  std::array<Tree, 4> trees_;
  std::vector<std::pair<float, VertexId>> heap_;
  std::int64_t work_ = 0;
};

}  // namespace uncross::published
