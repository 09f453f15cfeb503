// Cheapest walks of a given parity, from several sources at once.
#pragma once

#include <cstdint>
#include <vector>

#include "solver/lower/search/parity/rows/parity_kernels.hpp"
#include "uncross/graph.hpp"
#include "uncross/lists.hpp"

namespace uncross {

// Darts are numbered as in a graph whose edges are edges().
class ParityPaths {
 public:
  // Fill these in, then search. Walks use no edge with a cost of `limit` or more.
  [[nodiscard]] std::vector<ParityEdge>& edges() { return edges_; }

  // Forgets all sources. Distances of `limit` or more are reported as `limit`.
  void clear(int nodes, int lanes, float limit);
  void set_source(int lane, int node, ParityCost start);
  void search();

  [[nodiscard]] ParityCost distance(int lane, int node) const {
    return {distances_[node].by_parity[0][lane], distances_[node].by_parity[1][lane]};
  }

  // Follows a cheapest walk from `node` back to the lane's source, and leaves its darts in `darts`.
  // If the walk comes to a node for the second time, leaves just the cycle that this closes, and returns true.
  // `darts_at` lists the darts that leave each node. Requires a distance below the limit.
  bool trace(int lane, int node, int parity, const Lists& darts_at, std::vector<DartId>& darts);

  [[nodiscard]] std::int64_t work() const { return work_; }

 private:
  std::vector<ParityEdge> edges_;
  std::vector<ParityEdge> usable_;
  std::vector<LaneDistances> distances_;
  std::array<int, kLanes> source_{};
  std::array<ParityCost, kLanes> start_{};
  std::vector<int> reached_after_;  // during trace(): the number of darts, or -1
  int lanes_ = 0;
  float limit_ = 1;
  std::int64_t work_ = 0;
};

}  // namespace uncross
