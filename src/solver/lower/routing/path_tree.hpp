// The trees of shortest paths that the proof format defines, by Dial's buckets.
#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "solver/lower/routing/traffic.hpp"
#include "uncross/lists.hpp"

namespace uncross::routing {

inline constexpr int kLongestLength = 999;

class PathTree {
 public:
  // `graph` is connected, and outlives the tree.
  explicit PathTree(const Graph& graph);

  // For the next trees. Each is from 1 to kLongestLength.
  void set_lengths(std::span<const std::uint16_t> lengths);
  void grow(VertexId root);
  // Adds a path from each terminal at the root to each other terminal, `share` times.
  void carry(const std::vector<int>& terminals, std::int64_t share, Traffic& traffic);

  [[nodiscard]] int distance(VertexId v) const { return static_cast<int>(labels_[v] >> 32); }
  // Of one tree.
  [[nodiscard]] std::int64_t work() const { return graph_.vertices / 2 + graph_.edge_count() / 4; }

 private:
  struct Arc {
    VertexId head = 0;
    std::uint64_t step = 0;  // its length, and in the lower half its dart
  };
  struct Entry {
    VertexId vertex = 0;
    int next = 0;  // in the same bucket
  };

  const Graph& graph_;
  std::vector<int> first_arc_;
  std::vector<Arc> arcs_;
  std::vector<std::uint64_t> labels_;  // the distance, and in the lower half the last dart
  std::vector<VertexId> order_;        // by distance
  std::vector<Entry> entries_;
  std::vector<int> below_;
};

}  // namespace uncross::routing
