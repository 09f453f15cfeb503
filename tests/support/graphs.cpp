#include "support/graphs.hpp"

#include "formats/named_graphs.hpp"
#include "formats/read.hpp"

namespace uncross::test {

Graph named(const std::string& name) { return named_graph(name).value(); }

Graph parsed(const std::string& text) {
  Graph graph;
  Source source = Source::of_text(text);
  read_graphs(source, "", {}, [&](GraphOrError entry) {
    graph = std::get<InputGraph>(entry).graph;
    return false;
  });
  return graph;
}

Graph random_simple(int vertices, int edges, Rng& rng) {
  Graph graph = relabelled(named("K" + std::to_string(vertices)), rng);
  graph.edges.resize(std::min(edges, graph.edge_count()));
  return graph;
}

Graph random_messy(int vertices, int edges, Rng& rng) {
  Graph graph = random_simple(vertices, edges, rng);
  for (int extra = rng.below(3); extra > 0; --extra) {
    const Edge edge = graph.edges[rng.below(graph.edge_count())];
    graph.edges.push_back(rng.below(3) == 0 ? Edge{edge.u, edge.u} : edge);
  }
  const int uncrossable_in_ten = rng.below(2) * rng.below(7);
  for (Edge& edge : graph.edges) edge.weight = rng.below(10) < uncrossable_in_ten ? kUncrossable : 1 + rng.below(3) / 2;
  return graph;
}

Graph relabelled(const Graph& graph, Rng& rng) {
  const std::vector<int> label = rng.permutation(graph.vertices);
  Graph result = graph;
  for (Edge& edge : result.edges) {
    edge = {label[edge.u], label[edge.v], edge.weight};
    if (rng.below(2) == 0) std::swap(edge.u, edge.v);
  }
  rng.shuffle(result.edges);
  return result;
}

Graph subdivided(const Graph& graph, Rng& rng) {
  Graph result{.vertices = graph.vertices, .edges = {}};
  for (Edge edge : graph.edges) {
    for (int cuts = rng.below(3); cuts > 0; --cuts) {
      result.edges.push_back({edge.u, result.vertices, edge.weight});
      edge.u = result.vertices++;
    }
    result.edges.push_back(edge);
  }
  return result;
}

Graph disjoint_union(const Graph& a, const Graph& b) {
  Graph result = a;
  for (const Edge& edge : b.edges) result.edges.push_back({a.vertices + edge.u, a.vertices + edge.v, edge.weight});
  result.vertices += b.vertices;
  return result;
}

Graph with_network(const Graph& graph, EdgeId edge, const Graph& network) {
  Graph result = graph;
  result.edges.erase(result.edges.begin() + edge);
  std::vector<VertexId> image(network.vertices, -1);
  image[network.edges[0].u] = graph.edges[edge].u;
  image[network.edges[0].v] = graph.edges[edge].v;
  for (VertexId& v : image) v = v < 0 ? result.vertices++ : v;
  for (EdgeId e = 1; e < network.edge_count(); ++e) {
    result.edges.push_back({image[network.edges[e].u], image[network.edges[e].v], network.edges[e].weight});
  }
  return result;
}

}  // namespace uncross::test
