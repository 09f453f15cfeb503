#include "solver/lower/lemmas/guests.hpp"

#include <algorithm>
#include <iterator>
#include <numeric>
#include <optional>
#include <set>

#include "base/size.hpp"
#include "base/union_find.hpp"
#include "graph/basics.hpp"
#include "graph/symmetry.hpp"
#include "solver/lower/counting/clusters.hpp"

namespace uncross {
namespace {

using VertexPath = std::vector<VertexId>;

void add_path(Copy& copy, const VertexPath& path, int owned) {
  for (const VertexId v : path) copy.paths.push(v);
  copy.paths.close();
  copy.owned.push_back(owned);
}

// Finds shortest paths, with ties broken at random.
class PathFinder {
 public:
  PathFinder(const Graph& host, Rng& rng) : neighbours_(host.vertices), rng_(rng) {
    for (const int e : rng.permutation(host.edge_count())) {
      neighbours_[host.edges[e].u].push_back(host.edges[e].v);
      neighbours_[host.edges[e].v].push_back(host.edges[e].u);
    }
  }

  [[nodiscard]] const std::vector<VertexId>& neighbours(VertexId v) const { return neighbours_[v]; }

  // Its inner vertices were not taken, and now are. Empty if there is none.
  VertexPath take(VertexId start, VertexId goal, std::vector<bool>& is_taken) {
    std::vector<VertexId> next(neighbours_.size(), -1);  // on the way to the goal
    std::vector<VertexId> queue{goal};
    rng_.shuffle(neighbours_[goal]);
    for (std::size_t i = 0; i < queue.size() && next[start] < 0; ++i) {
      for (const VertexId w : neighbours_[queue[i]]) {
        if (next[w] >= 0 || w == goal || (is_taken[w] && w != start)) continue;
        next[w] = queue[i];
        queue.push_back(w);
      }
    }
    if (next[start] < 0) return {};
    VertexPath path{start};
    for (; path.back() != goal; path.push_back(next[path.back()])) is_taken[path.back()] = true;
    return path;
  }

 private:
  std::vector<std::vector<VertexId>> neighbours_;
  Rng& rng_;
};

std::vector<bool> vertices_on(const Copy& copy, const Graph& host) {
  std::vector<bool> is_on(host.vertices, false);
  for (const VertexId v : copy.paths.items()) is_on[v] = true;
  return is_on;
}

// Joins `hub` to the first `size` vertices of `copy`, and to as many of the others as it can reach.
std::optional<Copy> with_hub(Copy copy, int size, VertexId hub, std::vector<bool> is_taken, PathFinder& finder,
                             Rng& rng) {
  is_taken[hub] = true;
  for (int i = 0; i < size_of(copy.vertices); ++i) {
    const VertexPath path = finder.take(hub, copy.vertices[i], is_taken);
    if (path.empty() && i < size) return std::nullopt;
    // The paths of one hub may cross each other for free, so it gets as much of them as the other end does not need.
    const int length = size_of(path) - 1;
    if (!path.empty()) add_path(copy, path, i < size ? length : (length + rng.below(2)) / 2);
  }
  copy.vertices.push_back(hub);
  return copy;
}

// Makes `v` a vertex of `copy`, if paths through vertices that are not taken join it to the first `size`.
bool join_to_first(Copy& copy, int size, VertexId v, std::vector<bool>& is_taken, PathFinder& finder) {
  std::vector<bool> then_taken = is_taken;
  then_taken[v] = true;
  std::vector<VertexPath> paths;
  for (int i = 0; i < size; ++i) {
    if (paths.emplace_back(finder.take(v, copy.vertices[i], then_taken)).empty()) return false;
  }
  for (const VertexPath& path : paths) add_path(copy, path, size_of(path) / 2);
  copy.vertices.push_back(v);
  is_taken = std::move(then_taken);
  return true;
}

// Twice what the stretches of two paths cost, as the `along` row counts them.
int twice_the_toll(std::span<const VertexId> p, std::span<const VertexId> q) {
  const auto place = [&](int i) { return i < size_of(p) ? std::ranges::find(q, p[i]) - q.begin() : std::ssize(q); };
  const auto is_end = [](std::span<const VertexId> path, VertexId v) { return v == path.front() || v == path.back(); };
  int toll = 0;
  for (int i = 0; i < size_of(p); ++i) {
    if (place(i) == size_of(q)) continue;
    const VertexId first = p[i];
    while (place(i + 1) < size_of(q) && std::abs(place(i + 1) - place(i)) == 1) ++i;
    if ((is_end(p, first) && is_end(q, first)) || (is_end(p, p[i]) && is_end(q, p[i]))) continue;
    toll += first == p[i] && (is_end(p, first) || is_end(q, first)) ? 1 : 2;
  }
  return toll;
}

// The pairs of vertices that a complete graph, or a complete bipartite one if the host is bipartite, has besides.
std::vector<Edge> missing_edges(const Graph& host) {
  const int n = host.vertices;
  std::vector<bool> is_joined(static_cast<std::size_t>(n) * n, false);
  UnionFind sides(2 * n);
  for (const auto& [u, v, weight] : host.edges) {
    is_joined[u * n + v] = is_joined[v * n + u] = true;
    sides.unite(u, n + v);
    sides.unite(v, n + u);
  }
  std::vector<Edge> missing;
  for (VertexId v = 0; v < n; ++v) {
    for (VertexId u = 0; u < v; ++u) {
      if (!is_joined[u * n + v] && sides.find(u) == sides.find(n + v)) missing.push_back({u, v});
    }
  }
  return missing;
}

}  // namespace

std::vector<Copy> deletions(const Graph& host) {
  std::vector<Copy> copies;
  for (const std::vector<VertexId>& twins : twin_classes(host)) {
    std::vector<int> degrees(host.vertices, 2);
    degrees[twins[0]] = 0;
    for (std::vector<int> before; before != degrees;) {
      before = std::exchange(degrees, std::vector<int>(host.vertices, 0));
      for (const Edge& edge : host.edges) {
        if (before[edge.u] < 2 || before[edge.v] < 2) continue;
        ++degrees[edge.u];
        ++degrees[edge.v];
      }
    }
    Copy& copy = copies.emplace_back();
    for (VertexId v = 0; v < host.vertices; ++v) {
      if (degrees[v] > 0) copy.vertices.push_back(v);
    }
  }
  return copies;
}

std::vector<Copy> clusters_in(const Graph& host, int tries, Rng& rng) {
  ClusterFinder finder(host, rng.next());
  std::set<std::pair<int, std::vector<VertexId>>> seen;
  std::vector<Copy> copies;
  for (const std::vector<VertexId>& twins : twin_classes(host)) {
    for (int i = 0; i < tries; ++i) {
      for (Cluster& cluster : finder.around(twins[0])) {
        std::vector<VertexId>& vertices = cluster.vertices;
        std::sort(vertices.begin(), vertices.begin() + cluster.side);
        std::sort(vertices.begin() + cluster.side, vertices.end());
        if (!seen.emplace(cluster.side, vertices).second) continue;
        Copy& copy = copies.emplace_back(Copy{.vertices = vertices});
        for (const Edge& edge : cluster.graph().edges) add_path(copy, {vertices[edge.u], vertices[edge.v]}, 0);
      }
    }
  }
  return copies;
}

std::vector<Copy> with_hubs(const Graph& host, Copy cluster, Rng& rng) {
  constexpr int kMostHubs = 3;
  constexpr int kHubsTried = 12;
  const int size = size_of(cluster.vertices);
  PathFinder finder(host, rng);
  std::vector<VertexId> candidates;
  for (const VertexId v : cluster.vertices) {
    std::ranges::copy_if(finder.neighbours(v), std::back_inserter(candidates),
                         [&](VertexId w) { return size_of(finder.neighbours(w)) >= size; });
  }
  const auto rank = [](const Copy& copy) { return std::pair(-copy.paths.size(), copy.paths.items().size()); };
  std::vector<Copy> copies;
  while (size_of(copies) < kMostHubs) {
    const std::vector<bool> is_taken = vertices_on(cluster, host);
    std::erase_if(candidates, [&](VertexId v) { return is_taken[v]; });
    rng.shuffle(candidates);
    std::optional<Copy> best;
    for (const VertexId hub : std::span(candidates).first(std::min(size_of(candidates), kHubsTried))) {
      std::optional<Copy> copy = with_hub(cluster, size, hub, is_taken, finder, rng);
      if (copy && (!best || rank(*copy) < rank(*best))) best = std::move(copy);
    }
    if (!best) break;
    cluster = copies.emplace_back(std::move(*best));
  }
  return copies;
}

std::vector<Copy> subdivisions_in(const Graph& host, Rng& rng) {
  constexpr int kSmallestSubdivided = 7;  // the search's own rows do as well on smaller graphs
  constexpr int kMostFailures = 20;
  PathFinder finder(host, rng);
  const auto degree = [&](VertexId v) { return size_of(finder.neighbours(v)); };
  std::vector<VertexId> order = rng.permutation(host.vertices);
  std::ranges::stable_sort(order, std::greater(), degree);
  std::vector<Copy> copies(1);
  std::vector<bool> is_taken(host.vertices, false);
  int possible = 0;
  for (; possible < host.vertices && degree(order[possible]) >= possible; ++possible) is_taken[order[possible]] = true;
  for (const VertexId v : std::span(order).first(possible))
    join_to_first(copies[0], size_of(copies[0].vertices), v, is_taken, finder);
  if (size_of(copies[0].vertices) < kSmallestSubdivided) copies.clear();

  for (int side = 3; side < possible && degree(order[side - 1]) >= kSmallestSubdivided - 1; ++side) {
    Copy copy{.vertices = {order.begin(), order.begin() + side}};
    is_taken.assign(host.vertices, false);
    for (const VertexId v : copy.vertices) is_taken[v] = true;
    int failures = 0;
    for (const VertexId v : order) {
      if (is_taken[v] || degree(v) < side || failures > kMostFailures) continue;
      failures += join_to_first(copy, side, v, is_taken, finder) ? 0 : 1;
    }
    if (size_of(copy.vertices) - side >= std::max(side, kSmallestSubdivided - 1)) copies.push_back(std::move(copy));
  }
  return copies;
}

std::vector<Copy> completions(const Graph& host, Rng& rng) {
  constexpr int kMostDarts = 2048;  // that the checker takes
  if (host.edge_count() < 3 * (host.vertices - 4)) return {};
  const std::vector<Edge> missing = missing_edges(host);
  if (missing.empty() || 2 * size_of(missing) > host.vertices) return {};
  PathFinder finder(host, rng);
  std::vector<Copy> copies(std::min(size_of(missing), 4));
  for (Copy& copy : copies) {
    copy.vertices.resize(host.vertices);
    std::iota(copy.vertices.begin(), copy.vertices.end(), 0);
    for (const Edge& edge : host.edges) add_path(copy, {edge.u, edge.v}, 0);
    int twice = 0;
    for (const Edge& edge : missing) {
      std::vector<bool> is_taken(host.vertices, false);
      const VertexPath path = finder.take(edge.u, edge.v, is_taken);
      if (path.empty()) return {};
      for (int p = 0; p < copy.paths.size(); ++p) twice += twice_the_toll(path, copy.paths[p]);
      add_path(copy, path, size_of(path) / 2);
    }
    copy.toll = twice / 2;
    if (copy.toll == 0 || size_of(copy.paths.items()) > kMostDarts + copy.paths.size()) return {};
  }
  return copies;
}

Graph graph_of(const Copy& copy, const Graph& host) {
  std::vector<VertexId> position(host.vertices, -1);
  for (int i = 0; i < size_of(copy.vertices); ++i) position[copy.vertices[i]] = i;
  Graph graph{.vertices = size_of(copy.vertices)};
  for (int p = 0; p < copy.paths.size(); ++p)
    graph.edges.push_back({position[copy.paths[p].front()], position[copy.paths[p].back()]});
  for (const Edge& edge : host.edges) {
    if (copy.is_induced() && position[edge.u] >= 0 && position[edge.v] >= 0)
      graph.edges.push_back({position[edge.u], position[edge.v]});
  }
  return graph;
}

}  // namespace uncross
