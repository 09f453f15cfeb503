#include "kuratowski.hpp"

#include <algorithm>
#include <map>
#include <set>

namespace verify {
namespace {

// For some edges, the edges that are assumed to cross them, in order.
using Orders = std::map<int, std::vector<int>>;

// Nodes are the vertices, and then the assumed crossings: vertices + the number of the crossing variable.
struct Path {
  Edge ends{};
  std::vector<int> edges;
};

Orders read_orders(Tokens& in, const Variables& variables) {
  const auto edges = static_cast<Integer>(variables.graph().edges.size());
  Orders orders;
  std::map<int, std::set<int>> listed_on;
  for (Integer left = in.number(0, edges); left > 0; --left) {
    const int e = variables.read_edge(in);
    require(!orders.contains(e), "an edge has two orders");
    std::vector<int>& order = orders[e];
    for (Integer length = in.number(1, edges); length > 0; --length) {
      const int f = variables.read_edge(in);
      require(variables.crossing(e, f) != kAlwaysZero, "these two edges cannot cross");
      require(listed_on[variables.crossing(e, f)].insert(e).second, "an edge passes a crossing twice");
      order.push_back(f);
    }
  }
  for (const auto& [crossing, on] : listed_on) require(on.size() == 2, "an edge misses one of its crossings");
  return orders;
}

// A step is a dart, and which stretch of its edge: stretch i lies after the first i assumed crossings.
Path read_path(Tokens& in, const Variables& variables, Orders& orders, std::set<int>& inner_nodes) {
  const Graph& graph = variables.graph();
  Path path;
  for (Integer left = in.number(1, kLargestGraph); left > 0; --left) {
    const int dart = in.index(2 * graph.edges.size());
    const int e = dart / 2;
    const std::vector<int>& order = orders[e];
    const std::size_t stretch = in.index(order.size() + 1);
    int from = stretch == 0 ? graph.edges[e].u : graph.vertices + variables.crossing(e, order[stretch - 1]);
    int to = stretch == order.size() ? graph.edges[e].v : graph.vertices + variables.crossing(e, order[stretch]);
    if (dart % 2 == 1) std::swap(from, to);
    if (path.edges.empty()) {
      path.ends.u = from;
    } else {
      require(from == path.ends.v, "the darts of a path do not follow each other");
      require(inner_nodes.insert(from).second, "the paths of a subdivision are not disjoint");
    }
    path.ends.v = to;
    path.edges.push_back(e);
  }
  return path;
}

void require_k5_or_k33(const std::vector<Path>& paths, const std::set<int>& inner_nodes) {
  std::map<int, std::set<int>> neighbours;
  for (const Path& path : paths) {
    const auto [u, v, weight] = path.ends;
    require(!inner_nodes.contains(u) && !inner_nodes.contains(v), "the paths of a subdivision are not disjoint");
    require(u != v && neighbours[u].insert(v).second && neighbours[v].insert(u).second,
            "the paths form neither K5 nor K3,3");
  }
  if (paths.size() == 10 && neighbours.size() == 5) return;
  // Nine different edges between the three neighbours of one node and the three other nodes.
  const std::set<int>& side = neighbours.begin()->second;
  const bool across = std::all_of(paths.begin(), paths.end(), [&](const Path& path) {
    return side.contains(path.ends.u) != side.contains(path.ends.v);
  });
  require(paths.size() == 9 && neighbours.size() == 6 && side.size() == 3 && across,
          "the paths form neither K5 nor K3,3");
}

// Reads the paths, and returns the crossings that would remedy the subdivision.
std::set<Literal> read_remedies(Tokens& in, const Variables& variables, Orders& orders) {
  std::set<int> inner_nodes;
  std::vector<Path> paths(in.number(9, 10));
  for (Path& path : paths) path = read_path(in, variables, orders, inner_nodes);
  require_k5_or_k33(paths, inner_nodes);

  for (Path& path : paths) {
    std::sort(path.edges.begin(), path.edges.end());
    path.edges.erase(std::unique(path.edges.begin(), path.edges.end()), path.edges.end());
  }
  std::set<Literal> clause;
  for (const Path& p : paths) {
    for (const Path& q : paths) {
      if (p.ends.meets(q.ends)) continue;
      for (const int e : p.edges) {
        for (const int f : q.edges) {
          clause.insert(2 * variables.crossing(e, f));
        }
      }
    }
  }
  clause.erase(2 * kAlwaysZero);
  // Two edges cross at most once, so an assumed crossing is not the one that the subdivision needs.
  for (const auto& [e, order] : orders) {
    for (const int f : order) clause.erase(2 * variables.crossing(e, f));
  }
  return clause;
}

}  // namespace

// Both add a literal for each way in which the assumption can fail.
std::vector<Literal> read_kuratowski_clause(Tokens& in, Variables& variables) {
  Orders orders = read_orders(in, variables);
  std::set<Literal> clause = read_remedies(in, variables, orders);
  for (const auto& [e, order] : orders) {
    for (std::size_t i = 0; i < order.size(); ++i) {
      clause.insert(2 * variables.crossing(e, order[i]) + 1);
      if (i > 0) clause.insert(variables.before(e, order[i], order[i - 1]));
    }
  }
  return {clause.begin(), clause.end()};
}

std::vector<Literal> read_shadow_clause(Tokens& in, Variables& variables) {
  Orders orders = read_orders(in, variables);
  std::set<Literal> clause = read_remedies(in, variables, orders);
  for (const auto& [e, order] : orders) {
    if (order.size() == 1 && orders.at(order[0]).size() == 1) clause.insert(2 * variables.crossing(e, order[0]) + 1);
    for (std::size_t i = 1; i < order.size(); ++i) clause.insert(variables.then(e, order[i - 1], order[i]) ^ 1);
  }
  return {clause.begin(), clause.end()};
}

}  // namespace verify
