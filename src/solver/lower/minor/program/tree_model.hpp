// The columns and first rows of the integer program in section 6 of Chimani and Gutwenger (2007). See docs/methods.md.
#pragma once

#include <span>
#include <vector>

#include "graph/expansion.hpp"
#include "solver/lower/minor/program/zero_one.hpp"

namespace uncross::tree_program {

struct TreeModel {
  // Each edge that may be crossed has `segments` of them. `graph` has no loops, and outlives the model.
  TreeModel(const Graph& graph, const std::vector<bool>& splittable, int segments);
  // The number of columns, roughly.
  [[nodiscard]] static double size_for(const Graph& graph, const std::vector<bool>& splittable, int segments);

  struct Crossing {
    int first = 0;  // segment i of edge e is number e * segments + i
    int second = 0;
  };

  // The columns y come first: column i is for edge `graph.edge_count() + i` of `offered`.
  [[nodiscard]] int tree_columns() const { return offered.edge_count() - graph.edge_count(); }
  [[nodiscard]] int column_of(EdgeId e) const { return e - graph.edge_count(); }  // negative for an edge of the graph
  [[nodiscard]] bool is_chosen(EdgeId e, std::span<const double> point) const {
    return column_of(e) < 0 || point[column_of(e)] > 0.5;
  }

  [[nodiscard]] ZeroOneProgram program() const;
  [[nodiscard]] Expansion expansion_of(std::span<const double> solution) const;

  const Graph& graph;
  int segments;
  // The graph with each splittable vertex of degree d > 3 replaced by d leaves and d - 2 inner nodes, of which one
  // keeps its number. After its own edges come all that the trees may choose from.
  Graph offered;
  std::vector<VertexId> origin;
  std::vector<int> tree_degree;     // 1 for a leaf, 3 for an inner node, and 0 for a vertex that stays whole
  std::vector<Crossing> crossings;  // the columns x

 private:
  void add_tree(VertexId v, std::span<const DartId> darts);
  void add_crossings();
  [[nodiscard]] bool may_cross(const Edge& e, const Edge& f) const;
};

}  // namespace uncross::tree_program
