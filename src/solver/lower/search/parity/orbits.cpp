#include "solver/lower/search/parity/orbits.hpp"

#include <algorithm>

#include "base/size.hpp"
#include "base/union_find.hpp"

namespace uncross {

Orbits orbits_of_crossings(const Model& model, std::span<const Literal> decisions, std::span<const Cap> caps) {
  // A coloured graph with a vertex for each vertex, each edge, each decision, and each cap and its sides.
  const Graph& graph = model.graph();
  const int n = graph.vertices;
  Graph coloured{.vertices = n, .edges = {}};
  std::vector<std::int64_t> colours(n, 0);
  const auto join = [&](VertexId a, VertexId b, std::int64_t colour) {
    coloured.edges.insert(coloured.edges.end(), {{a, coloured.vertices}, {b, coloured.vertices}});
    ++coloured.vertices;
    colours.push_back(colour);
  };
  for (const Edge& edge : graph.edges) join(edge.u, edge.v, edge.weight);
  for (const Literal decision : decisions) {
    const auto [e, f] = model.edges_of(var_of(decision));
    join(n + e, n + f, is_complement(decision) ? -1 : -2);
  }
  for (const Cap& cap : caps) {
    for (const std::vector<EdgeId>& side : cap.sides) {
      for (const EdgeId e : side) coloured.edges.push_back({n + e, coloured.vertices});
      ++coloured.vertices;
      colours.push_back(-3);
    }
    join(coloured.vertices - 2, coloured.vertices - 1, -4 - 2 * cap.crossings - (cap.is_exceeded ? 1 : 0));
  }

  Orbits orbits{automorphisms(coloured, colours), {}};
  const int crossings = size_of(model.costs());
  UnionFind sets(crossings);
  for (Permutation& image : orbits.generators) {
    for (VarId var = 1; var < crossings; ++var) {
      const auto [e, f] = model.edges_of(var);
      sets.unite(var, model.crossing(image[n + e] - n, image[n + f] - n));
    }
    image.resize(n);
  }
  orbits.members = Lists::grouped(crossings, crossings, [&](VarId var) { return sets.find(var); });
  return orbits;
}

}  // namespace uncross
