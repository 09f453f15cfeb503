#include "solver/upper/large/coarsening.hpp"

#include <algorithm>
#include <numeric>

#include "base/size.hpp"
#include "graph/basics.hpp"
#include "solver/upper/large/affinity.hpp"
#include "solver/upper/large/separators.hpp"

namespace uncross {
namespace {

class Matcher {
 public:
  Matcher(const Graph& graph, std::span<const int> mass, Rng& rng)
      : graph_(graph),
        darts_(darts_by_tail(graph)),
        merit_(merits_of(graph, darts_, mass, rng)),
        mate_(graph.vertices),
        is_spare_(graph.vertices, false),
        seen_(graph.vertices, -1) {
    std::iota(mate_.begin(), mate_.end(), 0);
    order_.push_back(rng.below(graph.vertices));
    std::vector<bool> is_listed(graph.vertices, false);
    is_listed[order_[0]] = true;
    for (int i = 0; i < size_of(order_); ++i) {
      for (const DartId dart : darts_[order_[i]]) {
        if (!is_listed[graph.head(dart)]) order_.push_back(graph.head(dart));
        is_listed[graph.head(dart)] = true;
      }
    }
  }

  // A pair is undone if it leaves a cut vertex, or a new hinge: a drawing could be folded over there at no cost, and no
  // move of a single vertex would unfold it later. So a narrow strip shrinks along its length.
  Level finish() {
    constexpr int kTries = 4;
    for (int tried = 1;; ++tried) {
      if (tried < kTries) {
        for (const VertexId v : order_) match_by_edge(v);
        match_by_common_neighbours();
      }
      Level level = contract(graph_, darts_, mate_);
      if (part_all(level, cut_vertices(level.graph))) continue;
      if (tried > kTries || !part_all(level, new_hinges(level))) return level;
    }
  }

 private:
  static constexpr float kLightestParallel = 3;  // times lighter than the edge that it follows

  [[nodiscard]] bool is_single(VertexId v) const { return mate_[v] == v && !is_spare_[v]; }
  [[nodiscard]] std::span<const DartId> some_darts(VertexId v) const {
    return darts_[v].first(std::min(darts_.length(v), kMostNeighbours));
  }
  void pair(VertexId u, VertexId v) {
    mate_[u] = v;
    mate_[v] = u;
  }

  void match_by_edge(VertexId v) {
    if (!is_single(v)) return;
    DartId best = -1;
    float most = 0;
    for (const DartId dart : darts_[v]) {
      if (!is_single(graph_.head(dart)) || merit_[edge_of(dart)] <= most) continue;
      best = dart;
      most = merit_[edge_of(dart)];
    }
    if (best < 0) return;
    for (seeds_.assign(1, best); !seeds_.empty();) {
      const DartId seed = seeds_.back();
      seeds_.pop_back();
      if (!is_single(graph_.tail(seed)) || !is_single(graph_.head(seed)) || merit_[edge_of(seed)] == 0) continue;
      pair(graph_.tail(seed), graph_.head(seed));
      front_.assign(1, seed);
      for (int i = 0; i < size_of(front_); ++i) match_parallels(front_[i]);
      constexpr int kShortestRow = 3;
      if (size_of(front_) < kShortestRow) continue;
      for (const bool is_back : {false, true}) continue_beside_front(is_back);
    }
  }

  // The one dart from the head of `dart` that is on no square with it, or -1.
  [[nodiscard]] DartId straight_on(DartId dart) {
    const int beside = stamp_ += 2;
    const VertexId v = graph_.head(dart);
    for (const DartId side : some_darts(graph_.tail(dart))) seen_[graph_.head(side)] = beside;
    DartId found = -1;
    for (const DartId next : some_darts(v)) {
      const auto closes = [&](DartId far) { return graph_.head(far) != v && seen_[graph_.head(far)] == beside; };
      if (next == twin(dart) || std::ranges::any_of(some_darts(graph_.head(next)), closes)) continue;
      if (found >= 0) return -1;
      found = next;
    }
    return found;
  }

  // After a row of parallel pairs in a lattice comes the row beside it. A last row without a partner stays as it is.
  void continue_beside_front(bool is_back) {
    for (const DartId dart : front_) {
      const DartId gap = straight_on(is_back ? twin(dart) : dart);
      if (gap < 0 || !is_single(graph_.head(gap))) continue;
      const DartId next = straight_on(gap);
      if (next < 0) continue;
      if (is_single(graph_.head(next))) return seeds_.push_back(next);
      is_spare_[graph_.head(gap)] = true;
    }
  }

  // Matches the far side of each square on `dart`, whose other two sides then merge. So a product of graphs shrinks
  // along one factor.
  void match_parallels(DartId dart) {
    const VertexId u = graph_.tail(dart);
    const VertexId v = graph_.head(dart);
    const int beside_v = stamp_ += 2;
    const int beside_u = beside_v + 1;
    for (const DartId side : some_darts(v)) seen_[graph_.head(side)] = beside_v;
    for (const DartId side : some_darts(u)) {
      int& seen = seen_[graph_.head(side)];
      if (seen == beside_v) return;  // a triangle
      seen = beside_u;
    }
    for (const DartId side : some_darts(u)) {
      const VertexId w = graph_.head(side);
      if (seen_[w] != beside_u || !is_single(w)) continue;
      for (const DartId far : some_darts(w)) {
        const VertexId x = graph_.head(far);
        if (seen_[x] != beside_v || !is_single(x) || merit_[edge_of(far)] == 0 ||
            pull_of(graph_.edges[edge_of(far)]) * kLightestParallel < pull_of(graph_.edges[edge_of(dart)]))
          continue;
        pair(w, x);
        front_.push_back(far);
        break;
      }
    }
  }

  // Around hubs, most vertices find no partner along an edge.
  void match_by_common_neighbours() {
    const auto singles = std::ranges::count_if(order_, [&](VertexId v) { return is_single(v); });
    if (2 * singles < graph_.vertices) return;
    std::vector<VertexId> waiting_at(graph_.vertices, -1);
    for (const VertexId v : order_) {
      if (!is_single(v)) continue;
      const DartId dart = *std::ranges::max_element(darts_[v], {}, [&](DartId d) { return merit_[edge_of(d)]; });
      VertexId& waiting = waiting_at[graph_.head(dart)];
      if (waiting >= 0) pair(v, waiting);
      waiting = waiting >= 0 ? -1 : v;
    }
  }

  std::vector<bool> new_hinges(const Level& level) {
    std::vector<bool> is_new = hinges(level.graph);
    if (was_hinge_.empty() && std::ranges::count(is_new, true) > 0) was_hinge_ = hinges(graph_);
    for (VertexId v = 0; v < size_of(was_hinge_); ++v) {
      if (was_hinge_[v]) is_new[level.cluster[v]] = false;
    }
    return is_new;
  }

  // Undoes the pairs of the chosen clusters, for good. False if there is none.
  bool part_all(const Level& level, const std::vector<bool>& is_chosen) {
    bool has_parted = false;
    for (VertexId u = 0; u < graph_.vertices; ++u) {
      const VertexId v = mate_[u];
      if (u == v || !is_chosen[level.cluster[u]]) continue;
      for (const DartId dart : darts_[u]) {
        if (graph_.head(dart) == v) merit_[edge_of(dart)] = 0;
      }
      mate_[u] = u;
      mate_[v] = v;
      has_parted = true;
    }
    if (has_parted) is_spare_.assign(graph_.vertices, false);
    return has_parted;
  }

  const Graph& graph_;
  Lists darts_;
  std::vector<float> merit_;     // of contracting each edge
  std::vector<VertexId> order_;  // breadth first
  std::vector<VertexId> mate_;
  std::vector<bool> was_hinge_;  // empty until it is needed
  std::vector<bool> is_spare_;   // single, and to stay so
  std::vector<DartId> seeds_;
  std::vector<DartId> front_;
  std::vector<int> seen_;
  int stamp_ = 0;
};

}  // namespace

Level coarsen(const Graph& graph, std::span<const int> mass, Rng& rng) { return Matcher(graph, mass, rng).finish(); }

}  // namespace uncross
