#include "solver/lower/counting/clusters.hpp"

#include <algorithm>
#include <iterator>

#include "base/size.hpp"

namespace uncross {

Graph Cluster::graph() const {
  Graph graph{.vertices = size_of(vertices)};
  for (VertexId v = side; v < graph.vertices; ++v) {
    for (VertexId u = 0; u < (is_clique() ? v : side); ++u) graph.edges.push_back({u, v});
  }
  return graph;
}

ClusterFinder::ClusterFinder(const Graph& graph, std::uint64_t seed)
    : neighbours_(graph.vertices), joins_(graph.vertices, 0), rng_(seed) {
  for (const Edge& edge : graph.edges) {
    neighbours_[edge.u].push_back(edge.v);
    neighbours_[edge.v].push_back(edge.u);
  }
  for (std::vector<VertexId>& some : neighbours_) std::sort(some.begin(), some.end());
}

std::vector<VertexId> ClusterFinder::shared(const std::vector<VertexId>& common, VertexId v) const {
  std::vector<VertexId> both;
  std::ranges::set_intersection(common, neighbours_[v], std::back_inserter(both));
  return both;
}

// The vertex with the most neighbours in `common`: one of those for a clique, or else any but the chosen. -1 if none.
VertexId ClusterFinder::best_joined(const std::vector<VertexId>& common, const std::vector<VertexId>& chosen,
                                    bool is_clique) {
  std::vector<VertexId> touched;
  for (const VertexId v : common) {
    for (const VertexId w : neighbours_[v]) {
      if (joins_[w]++ == 0) touched.push_back(w);
    }
    work_ += degree(v);
  }
  for (const VertexId v : chosen) joins_[v] = -1;
  VertexId best = -1;
  double most = 0;
  for (const VertexId v : is_clique ? common : touched) {
    if (const double score = joins_[v] + rng_.unit(); score > most) {
      most = score;
      best = v;
    }
  }
  for (const VertexId v : touched) joins_[v] = 0;
  for (const VertexId v : chosen) joins_[v] = 0;
  return best;
}

std::vector<Cluster> ClusterFinder::around(VertexId start) {
  constexpr int kSmallestClique = 5;
  constexpr int kSmallestSide = 3;
  std::vector<Cluster> found;
  std::vector<VertexId> chosen{start};
  for (std::vector<VertexId> common = neighbours_[start]; !common.empty(); common = shared(common, chosen.back()))
    chosen.push_back(best_joined(common, chosen, true));
  if (size_of(chosen) >= kSmallestClique) found.push_back({chosen, 0});

  chosen = {start};
  for (std::vector<VertexId> common = neighbours_[start]; size_of(common) >= kSmallestSide;) {
    const VertexId next = best_joined(common, chosen, false);
    std::vector<VertexId> rest = next < 0 ? std::vector<VertexId>() : shared(common, next);
    if (rest.size() < common.size() && size_of(chosen) >= kSmallestSide) {
      Cluster& cluster = found.emplace_back(Cluster{chosen, size_of(chosen)});
      cluster.vertices.insert(cluster.vertices.end(), common.begin(), common.end());
    }
    chosen.push_back(next);
    common = std::move(rest);
  }
  return found;
}

void ClusterFinder::remove(const Cluster& cluster) {
  for (const Edge& edge : cluster.graph().edges) {
    const VertexId u = cluster.vertices[edge.u];
    const VertexId v = cluster.vertices[edge.v];
    neighbours_[u].erase(std::ranges::lower_bound(neighbours_[u], v));
    neighbours_[v].erase(std::ranges::lower_bound(neighbours_[v], u));
  }
}

}  // namespace uncross
