#include "ordering.hpp"

#include <set>

namespace verify {
namespace {

template <std::size_t count>
std::array<int, count> read_edges(Tokens& in, const Variables& variables) {
  std::array<int, count> edges{};
  for (int& e : edges) e = variables.read_edge(in);
  return edges;
}

}  // namespace

// "needs e f g": t(e,f,g) + t(e,g,f) <= x(e,f).
Row read_needs_row(Tokens& in, Variables& variables) {
  const auto [e, f, g] = read_edges<3>(in, variables);
  return {{variables.then(e, f, g) ^ 1, variables.then(e, g, f) ^ 1, 2 * variables.crossing(e, f)}, 2};
}

// "either e f g": if f and g both cross e, one of them comes first.
Row read_either_row(Tokens& in, Variables& variables) {
  const auto [e, f, g] = read_edges<3>(in, variables);
  return {{variables.then(e, f, g), variables.then(e, g, f), 2 * variables.crossing(e, f) + 1,
           2 * variables.crossing(e, g) + 1},
          1};
}

// "cyclic e f g h": the crossings along e are in no cycle.
Row read_cyclic_row(Tokens& in, Variables& variables) {
  const auto [e, f, g, h] = read_edges<4>(in, variables);
  return {{variables.then(e, f, g) ^ 1, variables.then(e, g, h) ^ 1, variables.then(e, h, f) ^ 1}, 1};
}

// "triangle e f g a b k dart*": if a and b cut across the triangle so that they have to meet, they do, or the walk
// between them passes the triangle.
Row read_triangle_row(Tokens& in, Variables& variables) {
  const Graph& graph = variables.graph();
  const auto [e, f, g, a, b] = read_edges<5>(in, variables);
  const Edge& base = graph.edges[e];
  const int apex = graph.edges[f].u + graph.edges[f].v - base.v;
  require(graph.edges[f].has(base.v) && graph.edges[g].has(base.u) && graph.edges[g].has(apex) && !base.has(apex),
          "the three edges are not a triangle in this order");
  require(variables.crossing(f, a) != kAlwaysZero && variables.crossing(g, b) != kAlwaysZero,
          "these two edges cannot cross");
  std::set<Literal> clause{variables.then(e, a, b) ^ 1,      2 * variables.crossing(f, a) + 1,
                           2 * variables.crossing(g, b) + 1, 2 * variables.crossing(f, b),
                           2 * variables.crossing(g, a),     2 * variables.crossing(a, b)};
  Edge reached = graph.edges[a];
  for (Integer left = in.number(0, std::ssize(graph.edges)); left > 0; --left) {
    const int dart = in.index(2 * graph.edges.size());
    const int head = graph.head(dart);
    require(reached.has(graph.tail(dart)), "the darts of a path do not follow each other");
    require(!base.has(head) && head != apex, "the path touches the triangle");
    require(dart / 2 != a && dart / 2 != b, "the path runs along an edge that it joins");
    for (const int side : {e, f, g}) clause.insert(2 * variables.crossing(side, dart / 2));
    reached = {head, head, 1};
  }
  require(reached.meets(graph.edges[b]), "the path does not join the two edges");
  clause.erase(2 * kAlwaysZero);
  return {{clause.begin(), clause.end()}, 1};
}

}  // namespace verify
