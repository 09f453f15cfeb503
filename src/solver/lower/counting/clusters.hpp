// Finds large complete and complete bipartite subgraphs, greedily.
#pragma once

#include <cstdint>
#include <vector>

#include "base/rng.hpp"
#include "uncross/graph.hpp"

namespace uncross {

struct Cluster {
  [[nodiscard]] bool is_clique() const { return side == 0; }
  // On the vertices 0, 1 and so on, which stand for `vertices`.
  [[nodiscard]] Graph graph() const;

  std::vector<VertexId> vertices;
  int side = 0;  // this many first vertices are joined to the others; 0 if all are joined to each other
};

class ClusterFinder {
 public:
  // `graph` is simple.
  ClusterFinder(const Graph& graph, std::uint64_t seed);

  // Some that hold `start`, are not planar, and cannot be enlarged. Ties are broken at random.
  [[nodiscard]] std::vector<Cluster> around(VertexId start);
  // Its edges are in no later cluster.
  void remove(const Cluster& cluster);

  [[nodiscard]] int degree(VertexId v) const { return static_cast<int>(neighbours_[v].size()); }
  // Edges looked at so far.
  [[nodiscard]] std::int64_t work() const { return work_; }

 private:
  VertexId best_joined(const std::vector<VertexId>& common, const std::vector<VertexId>& chosen, bool is_clique);
  [[nodiscard]] std::vector<VertexId> shared(const std::vector<VertexId>& common, VertexId v) const;

  std::vector<std::vector<VertexId>> neighbours_;  // sorted
  std::vector<int> joins_;                         // all 0 in between
  Rng rng_;
  std::int64_t work_ = 0;
};

}  // namespace uncross
