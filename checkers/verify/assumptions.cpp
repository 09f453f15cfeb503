#include "assumptions.hpp"

#include <map>
#include <set>

#include "kuratowski.hpp"

namespace verify {
namespace {

// The neighbours of `v`, but for `other`, with the weights of the edges to them.
std::map<int, Integer> neighbours(const Graph& graph, int v, int other) {
  std::map<int, Integer> result;
  for (const Edge& edge : graph.edges) {
    if (edge.has(v) && !edge.has(other)) result[edge.u + edge.v - v] = edge.weight;
  }
  return result;
}

// The edges at both `v` and `hub` have at least as many crossings as those at both `w` and `hub`. No hub is -1.
Row at_least_as_crossed(const Variables& variables, int v, int w, int hub) {
  Row row{{}, 0};
  for (int crossing = 1; variables.is_crossing(crossing); ++crossing) {
    int coefficient = 0;
    for (const int e : variables.edges_of(crossing)) {
      const Edge& edge = variables.graph().edges[e];
      if (hub < 0 || edge.has(hub)) coefficient += static_cast<int>(edge.has(v)) - static_cast<int>(edge.has(w));
    }
    if (coefficient != 0) row.literals.push_back(2 * crossing + (coefficient < 0 ? 1 : 0));
    row.at_least += coefficient < 0 ? 1 : 0;
  }
  return row;
}

std::vector<std::vector<int>> read_classes(Tokens& in, const Graph& graph) {
  std::vector<std::vector<int>> classes(in.number(1, graph.vertices));
  std::set<int> seen;
  for (std::vector<int>& members : classes) {
    members.resize(in.number(1, graph.vertices));
    for (int& v : members) {
      v = in.index(graph.vertices);
      require(seen.insert(v).second, "a vertex is in two classes, or twice in one");
      require(neighbours(graph, v, members[0]) == neighbours(graph, members[0], v),
              "two vertices of a class cannot be swapped");
    }
  }
  return classes;
}

}  // namespace

std::array<Row, 2> read_odd_sum(Tokens& in, Variables& variables) {
  const Row thrice{read_kuratowski_clause(in, variables), 3};
  Row once{thrice.literals, static_cast<int>(thrice.literals.size()) - 1};
  for (Literal& literal : once.literals) {
    require(literal % 2 == 0 && variables.is_crossing(literal / 2), "a subdivision with an odd sum assumes a crossing");
    literal ^= 1;
  }
  return {once, thrice};
}

std::set<Literal> read_crossings_between(Tokens& in, const Variables& variables) {
  std::array<std::vector<int>, 2> sides;
  for (std::vector<int>& side : sides) {
    side.resize(in.index(variables.graph().edges.size() + 1));
    for (int& e : side) e = variables.read_edge(in);
  }
  std::set<Literal> sum;
  for (const int e : sides[0]) {
    for (const int f : sides[1]) sum.insert(2 * variables.crossing(e, f));
  }
  sum.erase(2 * kAlwaysZero);
  return sum;
}

std::vector<Row> read_sorting(Tokens& in, const Variables& variables) {
  const bool by_edges = in.accept("edges");
  require(by_edges || in.accept("vertices"), "expected vertices or edges");
  std::vector<std::vector<int>> classes = read_classes(in, variables.graph());
  std::vector<Row> rows;
  int hub = -1;
  if (by_edges) {
    hub = classes[0].front();
    classes[0].erase(classes[0].begin());
    for (const int v : classes[0]) rows.push_back(at_least_as_crossed(variables, hub, v, -1));
  }
  for (const std::vector<int>& members : classes) {
    for (std::size_t i = 1; i < members.size(); ++i)
      rows.push_back(at_least_as_crossed(variables, members[i - 1], members[i], hub));
  }
  return rows;
}

}  // namespace verify
