#include "support/embeddings.hpp"

#include <algorithm>
#include <array>
#include <span>
#include <utility>

#include "base/size.hpp"
#include "support/graphs.hpp"
#include "support/oracle.hpp"

namespace uncross::test {
namespace {

bool on_one_face(const Rotation& rotation, DartId a, DartId b) {
  DartId dart = a;
  do {
    dart = rotation[twin(dart)];
  } while (dart != a && dart != b);
  return dart == b;
}

// Each edge meets an earlier one, and cycles close as early as they can.
std::vector<DartId> growing_order(const Graph& graph) {
  std::vector<bool> reached(graph.vertices, false);
  std::vector<bool> taken(graph.edges.size(), false);
  std::vector<DartId> order;
  reached[graph.edges[0].u] = true;
  while (order.size() < graph.edges.size()) {
    DartId best = -1;
    int most = -1;
    for (DartId dart = 0; dart < 2 * graph.edge_count(); ++dart) {
      if (taken[edge_of(dart)] || !reached[graph.tail(dart)]) continue;
      const VertexId head = graph.head(dart);
      const auto closes = [&](const Edge& edge) { return edge.has(head) && reached[edge.other(head)]; };
      const int score =
          reached[head] ? graph.edge_count() : static_cast<int>(std::ranges::count_if(graph.edges, closes));
      if (score > most) best = dart;
      most = std::max(most, score);
    }
    order.push_back(best);
    taken[edge_of(best)] = reached[graph.head(best)] = true;
  }
  return order;
}

// The darts that `dart` can follow; itself if there is none.
std::vector<DartId> corners_for(const Graph& graph, const Rotation& rotation, DartId dart) {
  std::vector<DartId> corners;
  for (DartId other = 0; other < size_of(rotation); ++other) {
    if (rotation[other] >= 0 && graph.tail(other) == graph.tail(dart)) corners.push_back(other);
  }
  return corners.empty() ? std::vector{dart} : corners;
}

void grow(const Graph& graph, std::span<const DartId> rest, const Rotation& rotation, std::vector<Rotation>& all) {
  if (rest.empty()) return all.push_back(rotation);
  const DartId dart = rest.front();
  for (const DartId a : corners_for(graph, rotation, dart)) {
    for (const DartId b : corners_for(graph, rotation, twin(dart))) {
      if (b != twin(dart) && !on_one_face(rotation, rotation[a], rotation[b])) continue;
      Rotation next = rotation;
      next[dart] = a == dart ? dart : std::exchange(next[a], dart);
      next[twin(dart)] = b == twin(dart) ? b : std::exchange(next[b], twin(dart));
      grow(graph, rest.subspan(1), next, all);
    }
  }
}

VertexId& end_of(Graph& graph, DartId dart) {
  return is_backward(dart) ? graph.edges[edge_of(dart)].v : graph.edges[edge_of(dart)].u;
}

std::vector<Cost> unsplit_distances(const Graph& graph, const Rotation& rotation, VertexId source) {
  std::vector<Cost> distance(rotation.size());
  for (DartId dart = 0; dart < size_of(rotation); ++dart) distance[dart] = graph.tail(dart) == source ? 0 : 1000;
  for (std::vector<Cost> before; before != distance;) {
    before = distance;
    for (DartId dart = 0; dart < size_of(rotation); ++dart) {
      distance[dart] = std::min(
          {distance[dart], distance[rotation[twin(dart)]], distance[twin(dart)] + graph.edges[edge_of(dart)].weight});
    }
  }
  return distance;
}

void add_rotations_crossing(const Graph& graph, EdgeId e, EdgeId f, std::vector<Rotation>& all) {
  const int edges = graph.edge_count();
  Graph plane = graph;
  for (const EdgeId cut : {e, f})
    plane.edges.push_back({graph.vertices, std::exchange(plane.edges[cut].v, graph.vertices)});
  ++plane.vertices;
  const auto original = [&](DartId dart) { return dart < 2 * edges ? dart : 2 * (edge_of(dart) == edges ? e : f) + 1; };
  for (const Rotation& rotation : all_embeddings(plane)) {
    Rotation& result = all.emplace_back(2 * edges);
    for (DartId dart = 0; dart < size_of(rotation); ++dart) {
      if (plane.tail(dart) != graph.vertices) result[original(dart)] = original(rotation[dart]);
    }
  }
}

}  // namespace

std::vector<Rotation> all_embeddings(const Graph& graph) {
  std::vector<Rotation> all;
  if (suite_says_planar(graph)) grow(graph, growing_order(graph), Rotation(2 * graph.edges.size(), -1), all);
  return all;
}

std::vector<Rotation> rotations_with_one_crossing(const Graph& graph, EdgeId first) {
  std::vector<Rotation> all;
  for (EdgeId e = first; e < graph.edge_count(); ++e) {
    for (EdgeId f = 0; f < e; ++f) {
      add_rotations_crossing(graph, e, f, all);
    }
  }
  return all;
}

std::vector<Cost> distances_from(const Graph& graph, const Rotation& rotation, const std::vector<VertexId>& marked,
                                 VertexId source) {
  if (marked.empty()) return unsplit_distances(graph, rotation, source);
  const std::vector<VertexId> others(marked.begin() + 1, marked.end());
  std::vector<Cost> best = distances_from(graph, rotation, others, source);
  for (DartId a = 0; a < size_of(rotation) && marked[0] != source; ++a) {
    for (DartId b = 0; b < a; ++b) {
      if (graph.tail(a) != marked[0] || graph.tail(b) != marked[0] || rotation[a] == b || rotation[b] == a) continue;
      // The darts after a, up to b, move to a new vertex.
      Graph split = graph;
      for (DartId dart = a; dart != b; dart = rotation[dart]) end_of(split, rotation[dart]) = graph.vertices;
      split.edges.push_back({marked[0], split.vertices++});
      Rotation turned = rotation;
      turned.push_back(std::exchange(turned[b], size_of(rotation) + 1));
      turned.push_back(std::exchange(turned[a], size_of(rotation)));
      const std::vector<Cost> distance = distances_from(split, turned, others, source);
      for (DartId dart = 0; dart < size_of(best); ++dart) best[dart] = std::min(best[dart], distance[dart]);
    }
  }
  return best;
}

Graph random_glued_planar(Rng& rng) {
  const auto piece = [&] { return relabelled(named(std::array{"K2,2,2", "K2,2,2", "Q3", "K4"}[rng.below(4)]), rng); };
  Graph graph = piece();
  for (int step = 0; step < 2; ++step) {
    const EdgeId e = rng.below(graph.edge_count());
    const Edge replaced = graph.edges[e];
    if (rng.below(5) > 0) {
      graph = with_network(graph, e, piece());
      if (rng.below(3) == 0) graph.edges.push_back(replaced);
      continue;
    }
    graph = disjoint_union(graph, piece());
    const VertexId last = --graph.vertices;
    for (DartId dart = 0; dart < 2 * graph.edge_count(); ++dart) {
      if (graph.tail(dart) == last) end_of(graph, dart) = replaced.u;
    }
  }
  return relabelled(graph, rng);
}

}  // namespace uncross::test
