#include "support/oracle.hpp"

#include <gtest/gtest.h>

#include <algorithm>
#include <map>
#include <utility>

#include "graph/obstruction.h"
#include "support/proofs.hpp"

namespace uncross::test {
namespace {

using Orders = std::vector<std::vector<int>>;

bool planar_with_crossings(const Graph& graph, const Orders& along, int crossings) {
  Graph plane{.vertices = graph.vertices + crossings, .edges = {}};
  for (EdgeId e = 0; e < graph.edge_count(); ++e) {
    VertexId from = graph.edges[e].u;
    for (const int crossing : along[e])
      plane.edges.push_back({std::exchange(from, graph.vertices + crossing), graph.vertices + crossing});
    plane.edges.push_back({from, graph.edges[e].v});
  }
  return suite_says_planar(plane);
}

class BruteForce {
 public:
  explicit BruteForce(const Graph& graph) : graph_(graph), along_(graph.edges.size()) {
    for (EdgeId e = 0; e < graph.edge_count(); ++e) {
      for (EdgeId f = 0; f < e; ++f) {
        const Edge& a = graph.edges[e];
        const Edge& b = graph.edges[f];
        if (a.crossable() && b.crossable() && !a.has(b.u) && !a.has(b.v) && a.u != a.v && b.u != b.v)
          pairs_.emplace_back(e, f);
      }
    }
  }

  // With more crossings from pairs_[first] on, which cost exactly `budget`.
  bool can_draw(std::size_t first, Cost budget, int crossings) {
    if (budget == 0) return is_planar_without(firsts_) && is_planar_without(seconds_) && some_order_works(crossings);
    for (std::size_t i = first; i < pairs_.size(); ++i) {
      const auto [e, f] = pairs_[i];
      const Cost cost = graph_.edges[e].weight * graph_.edges[f].weight;
      if (cost > budget) continue;
      along_[e].push_back(crossings);
      along_[f].push_back(crossings);
      firsts_.push_back(e);
      seconds_.push_back(f);
      const bool works = can_draw(i + 1, budget - cost, crossings + 1);
      along_[e].pop_back();
      along_[f].pop_back();
      firsts_.pop_back();
      seconds_.pop_back();
      if (works) return true;
    }
    return false;
  }

 private:
  // Without one edge of each crossing, a drawing is plane.
  bool is_planar_without(const std::vector<EdgeId>& edges) {
    const auto [known, is_new] = planar_without_.try_emplace(edges);
    if (!is_new) return known->second;
    Graph rest = graph_;
    for (const EdgeId e : edges) rest.edges[e].v = rest.edges[e].u;
    return known->second = suite_says_planar(rest);
  }

  [[nodiscard]] bool some_order_works(int crossings) const {
    Orders orders = along_;
    const auto advance = [](std::vector<int>& order) { return std::next_permutation(order.begin(), order.end()); };
    do {
      if (planar_with_crossings(graph_, orders, crossings)) return true;
    } while (std::any_of(orders.begin(), orders.end(), advance));
    return false;
  }

  const Graph& graph_;
  std::vector<std::pair<EdgeId, EdgeId>> pairs_;
  Orders along_;
  std::vector<EdgeId> firsts_;  // of the crossings so far
  std::vector<EdgeId> seconds_;
  std::map<std::vector<EdgeId>, bool> planar_without_;
};

}  // namespace

bool suite_says_planar(const Graph& graph) {
  std::vector<std::pair<int, int>> simple;
  for (const Edge& edge : graph.edges) {
    if (edge.u != edge.v) simple.emplace_back(std::minmax(edge.u, edge.v));
  }
  std::sort(simple.begin(), simple.end());
  simple.erase(std::unique(simple.begin(), simple.end()), simple.end());
  const int edges = static_cast<int>(simple.size());
  if (graph.vertices < 5 || edges > 3 * graph.vertices - 6) return graph.vertices < 5;
  std::vector<int> ends;
  for (const auto& [u, v] : simple) ends.insert(ends.end(), {u, v});
  return uncross_obstruction(graph.vertices, edges, ends.data()) == 0;
}

Cost brute_force(const Graph& graph, Cost cap) {
  BruteForce search(graph);
  Cost cost = 0;
  while (cost <= cap && !search.can_draw(0, cost, 0)) ++cost;
  return cost;
}

void expect_expansion(const Graph& graph, const std::vector<bool>& marked, const Graph& drawn,
                      const std::vector<VertexId>& origin) {
  std::string proof = "uncross-proof 2 variant minor graph " + spelled(graph) + "marked";
  for (const bool mark : marked) proof += mark ? " 1" : " 0";
  proof += " expansion " + spelled(drawn);
  for (VertexId v = graph.vertices; v < drawn.vertices; ++v) proof += std::to_string(origin[v]) + " ";
  EXPECT_EQ(verdict(proof + "claim 0 inf"), accepted(0, kInfinite));
}

void expect_drawing(const Graph& graph, const Drawing& drawing, Cost cost) {
  ASSERT_EQ(drawing.along.size(), graph.edge_count());
  Orders along;
  for (EdgeId e = 0; e < graph.edge_count(); ++e) along.emplace_back(drawing.along[e].begin(), drawing.along[e].end());
  EXPECT_TRUE(planar_with_crossings(graph, along, static_cast<int>(drawing.crossings.size())));
  EXPECT_EQ(verdict("uncross-proof 1 graph " + spelled(graph) + spelled(drawing) + "claim 0 " + std::to_string(cost)),
            accepted(0, cost));
}

}  // namespace uncross::test
