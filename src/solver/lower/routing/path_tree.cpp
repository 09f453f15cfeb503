#include "solver/lower/routing/path_tree.hpp"

#include <algorithm>
#include <array>
#include <utility>

#include "base/size.hpp"
#include "graph/basics.hpp"

namespace uncross::routing {
namespace {

constexpr std::uint64_t kLowerHalf = 0xFFFF'FFFF;

}  // namespace

PathTree::PathTree(const Graph& graph)
    : graph_(graph), first_arc_{0}, labels_(graph.vertices), entries_(2 * graph.edges.size() + 2) {
  const Lists darts = darts_by_tail(graph);
  for (VertexId v = 0; v < graph.vertices; ++v) {
    for (const DartId dart : darts[v]) arcs_.push_back({graph.head(dart), static_cast<std::uint64_t>(dart)});
    first_arc_.push_back(size_of(arcs_));
  }
}

void PathTree::set_lengths(std::span<const std::uint16_t> lengths) {
  for (Arc& arc : arcs_) {
    const std::uint64_t dart = arc.step & kLowerHalf;
    arc.step = std::uint64_t{lengths[dart / 2]} << 32 | dart;
  }
}

void PathTree::grow(VertexId root) {
  constexpr unsigned kBuckets = 1024;
  static_assert(kLongestLength < kBuckets);
  std::array<int, kBuckets> buckets{1};  // entry 0 ends a list
  std::ranges::fill(labels_, UINT64_MAX);
  labels_[root] = 0;
  entries_[1] = {root, 0};
  int used = 2;
  order_.clear();
  for (std::uint64_t now = 0; size_of(order_) < graph_.vertices; ++now) {
    for (int at = std::exchange(buckets[now % kBuckets], 0); at != 0; at = entries_[at].next) {
      const VertexId v = entries_[at].vertex;
      if (labels_[v] >> 32 != now) continue;
      order_.push_back(v);
      for (int i = first_arc_[v]; i < first_arc_[v + 1]; ++i) {  // without branches, which could not be predicted
        const auto [head, step] = arcs_[i];
        const std::uint64_t offer = (now << 32) + step;
        const bool is_nearer = offer >> 32 < labels_[head] >> 32;
        labels_[head] = std::min(labels_[head], offer);
        int& bucket = buckets[(offer >> 32) % kBuckets];
        entries_[used] = {head, bucket};
        bucket = is_nearer ? used : bucket;
        used += static_cast<int>(is_nearer);
      }
    }
  }
}

void PathTree::carry(const std::vector<int>& terminals, std::int64_t share, Traffic& traffic) {
  const VertexId root = order_.front();
  const std::int64_t amount = share * terminals[root];
  below_ = terminals;
  for (int i = size_of(order_) - 1; i > 0; --i) {
    const VertexId v = order_[i];
    const auto dart = static_cast<DartId>(labels_[v] & kLowerHalf);
    const VertexId parent = graph_.edges[edge_of(dart)].other(v);
    traffic.on_edge[edge_of(dart)] += amount * below_[v];
    traffic.ending[twin(dart)] += amount * terminals[v];
    if (parent == root) traffic.ending[dart] += amount * below_[v];
    below_[parent] += below_[v];
  }
}

}  // namespace uncross::routing
