#include "solver/lower/counting/packing.hpp"

#include <algorithm>
#include <vector>

#include "base/rng.hpp"
#include "base/size.hpp"
#include "graph/kuratowski.hpp"
#include "graph/planarity.hpp"

namespace uncross {
namespace {

// Takes subdivisions out of balls that grow until they are not planar. Small balls give short subdivisions, quickly.
class Packer {
 public:
  Packer(const Graph& graph, const ProvePiece& prove, const Stop& stop)
      : graph_(graph),
        prove_(prove),
        stop_(stop),
        darts_(darts_by_tail(graph)),
        maker_(graph),
        used_(graph.edges.size(), false),
        rank_(graph.vertices, -1),
        work_left_(kWorkPerEdge * graph.edge_count() + kLeastWork) {}

  Cost run() {
    std::vector<EdgeId> uncrossable;
    for (EdgeId e = 0; e < graph_.edge_count(); ++e) {
      if (!graph_.edges[e].crossable()) uncrossable.push_back(e);
    }
    take_subdivision(uncrossable);
    std::vector<bool> exhausted(graph_.vertices, false);
    for (const VertexId centre : Rng(0).permutation(graph_.vertices)) {
      for (int size = kSmallestBall; !exhausted[centre] && may_go_on(); size *= 4) {
        const std::vector<EdgeId> edges = ball(centre, size);
        if (take_subdivision(edges)) break;
        if (size_of(edges) >= size) continue;
        for (const VertexId v : reached_) exhausted[v] = true;
      }
    }
    return total_;
  }

 private:
  static constexpr int kSmallestBall = 24;
  static constexpr std::int64_t kWorkPerEdge = 20;
  static constexpr std::int64_t kLeastWork = 2'000'000;

  [[nodiscard]] bool may_go_on() const { return total_ != kInfinite && work_left_ > 0 && !stop_.reached(); }

  // About `size` unused edges nearest to `centre`; fewer only if that is all of its component.
  std::vector<EdgeId> ball(VertexId centre, int size) {
    std::vector<EdgeId> edges;
    reached_.assign(1, centre);
    rank_[centre] = 0;
    for (int next = 0; next < size_of(reached_) && size_of(edges) < size; ++next) {
      for (const DartId dart : darts_[reached_[next]]) {
        int& rank = rank_[graph_.head(dart)];
        if (used_[edge_of(dart)]) continue;
        if (rank < 0) {
          rank = size_of(reached_);
          reached_.push_back(graph_.head(dart));
        }
        if (rank < next) edges.push_back(edge_of(dart));
      }
      work_left_ -= 1 + darts_.length(reached_[next]) / 8;
    }
    for (const VertexId v : reached_) rank_[v] = -1;
    return edges;
  }

  bool take_subdivision(const std::vector<EdgeId>& edges) {
    work_left_ -= size_of(edges);
    const Graph local = maker_.make(edges).graph;
    if (is_planar(local)) return false;
    std::vector<EdgeId> subdivision;
    for (const KuratowskiPath& path : kuratowski_paths(local)) {
      for (const DartId dart : path) subdivision.push_back(edges[edge_of(dart)]);
    }
    for (const EdgeId e : subdivision) used_[e] = true;
    total_ = saturating_sum(total_, prove_(maker_.make(subdivision)));
    work_left_ -= 3 * size_of(edges) + 500;
    return true;
  }

  const Graph& graph_;
  const ProvePiece& prove_;
  const Stop& stop_;
  Lists darts_;
  SubgraphMaker maker_;
  std::vector<bool> used_;
  std::vector<int> rank_;  // in reached_, while a ball grows
  std::vector<VertexId> reached_;
  std::int64_t work_left_;
  Cost total_ = 0;
};

}  // namespace

Cost packing_bound(const Graph& graph, const ProvePiece& prove, const Stop& stop) {
  return Packer(graph, prove, stop).run();
}

}  // namespace uncross
