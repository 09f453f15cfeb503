// Rows that break the symmetry among vertices with the same neighbours.
#pragma once

#include <vector>

#include "solver/lower/search/published/lp/row.hpp"
#include "uncross/solve.hpp"

namespace uncross::published {

// The classes of two or more vertices that can be swapped with their weights, the largest first: all of K_n, or the two
// sides of K_m,n.
[[nodiscard]] std::vector<std::vector<VertexId>> swappable_classes(const Graph& graph);

// kVertices: within each class, the vertices' edges are crossed less and less. kEdges: those of the very first vertex
// are crossed most in its class, and its edges into each class are crossed less and less.
// Row i has the reason `assumed i`.
[[nodiscard]] std::vector<Row> symmetry_rows(const Graph& graph, std::vector<std::vector<VertexId>> classes,
                                             Symmetry kind);

}  // namespace uncross::published
