#include "solver/upper/large/affinity.hpp"

#include <algorithm>
#include <array>
#include <cmath>

namespace uncross {
namespace {

// The algebraic distance of each edge's ends (Ron, Safro and Brandt 2011): random values are averaged over neighbours
// for a few rounds, after which they still differ along an edge that is a short cut between distant regions.
std::vector<float> algebraic_lengths(const Graph& graph, Rng& rng) {
  constexpr int kRounds = 16;
  using Sample = std::array<float, 8>;
  std::vector<Sample> values(graph.vertices);
  for (Sample& sample : values) std::ranges::generate(sample, [&] { return static_cast<float>(rng.unit()); });
  std::vector<float> total(graph.vertices, 0);
  for (const Edge& edge : graph.edges) {
    total[edge.u] += pull_of(edge);
    total[edge.v] += pull_of(edge);
  }
  std::vector<Sample> sums(graph.vertices);
  for (int round = 0; round < kRounds; ++round) {
    std::ranges::fill(sums, Sample{});
    for (const Edge& edge : graph.edges) {
      const float pull = pull_of(edge);
      const Sample at_u = values[edge.u];
      const Sample at_v = values[edge.v];
      for (std::size_t i = 0; i < at_u.size(); ++i) sums[edge.u][i] += pull * at_v[i];
      for (std::size_t i = 0; i < at_u.size(); ++i) sums[edge.v][i] += pull * at_u[i];
    }
    for (VertexId v = 0; v < graph.vertices; ++v) {
      for (std::size_t i = 0; i < sums[v].size(); ++i)
        values[v][i] = 0.3F * values[v][i] + 0.7F * sums[v][i] / total[v];
    }
  }
  std::vector<float> lengths;
  lengths.reserve(graph.edges.size());
  for (const Edge& edge : graph.edges) {
    float sum = 1e-12F;
    for (std::size_t i = 0; i < Sample().size(); ++i) sum += std::pow(values[edge.u][i] - values[edge.v][i], 2.0F);
    lengths.push_back(std::sqrt(sum));
  }
  return lengths;
}

std::vector<int> triangles_on(const Graph& graph, const Lists& darts) {
  std::vector<int> triangles(graph.edges.size(), 0);
  std::vector<VertexId> beside(graph.vertices, -1);
  for (VertexId v = 0; v < graph.vertices; ++v) {
    for (const DartId dart : darts[v]) beside[graph.head(dart)] = v;
    for (const DartId dart : darts[v]) {
      if (is_backward(dart)) continue;
      const auto far = darts[graph.head(dart)];
      for (const DartId third : far.first(std::min<std::size_t>(far.size(), kMostNeighbours)))
        triangles[edge_of(dart)] += beside[graph.head(third)] == v ? 1 : 0;
    }
  }
  return triangles;
}

}  // namespace

std::vector<EdgeId> strong_edges_first(const Graph& graph, Rng& rng) {
  std::vector<float> weakness = algebraic_lengths(graph, rng);
  for (EdgeId e = 0; e < graph.edge_count(); ++e) weakness[e] /= pull_of(graph.edges[e]);
  std::vector<EdgeId> order = rng.permutation(graph.edge_count());
  std::ranges::stable_sort(order, {}, [&](EdgeId e) { return weakness[e]; });
  return order;
}

// Contracting a short cut would fold the drawing, so an edge stays if it is far longer or weaker than those around it.
// Each triangle on an edge merges two others, which keeps the levels sparse.
std::vector<float> merits_of(const Graph& graph, const Lists& darts, std::span<const int> mass, Rng& rng) {
  constexpr float kLong = 2;
  constexpr float kWeak = 0.4F;
  const std::vector<float> lengths = algebraic_lengths(graph, rng);
  const std::vector<int> triangles = triangles_on(graph, darts);
  std::vector<float> total_length(graph.vertices, 0);
  std::vector<float> mean_strength(graph.vertices, 0);
  for (EdgeId e = 0; e < graph.edge_count(); ++e) {
    for (const VertexId end : {graph.edges[e].u, graph.edges[e].v}) {
      total_length[end] += lengths[e];
      mean_strength[end] += pull_of(graph.edges[e]) / lengths[e] / static_cast<float>(darts.length(end));
    }
  }
  std::vector<float> merits(graph.edges.size(), 0);
  for (EdgeId e = 0; e < graph.edge_count(); ++e) {
    const Edge& edge = graph.edges[e];
    const float usual = (total_length[edge.u] + total_length[edge.v] - 2 * lengths[e]) /
                        static_cast<float>(darts.length(edge.u) + darts.length(edge.v) - 2);
    if (lengths[e] > kLong * usual ||
        pull_of(edge) / lengths[e] < kWeak * std::min(mean_strength[edge.u], mean_strength[edge.v]))
      continue;
    merits[e] = pull_of(edge) * static_cast<float>((1 + triangles[e]) * (1 + triangles[e])) /
                std::sqrt(lengths[e] * static_cast<float>(mass[edge.u]) * static_cast<float>(mass[edge.v]));
  }
  return merits;
}

}  // namespace uncross
