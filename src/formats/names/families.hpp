// Graphs that numbers describe. All throw InputError if the numbers describe none, or one that is too large.
#pragma once

#include <vector>

#include "uncross/graph.hpp"

namespace uncross::family {

using Numbers = std::vector<int>;

// Edges from vertex i of one ring to vertex i + step of another, or of the same.
struct RingEdges {
  int from = 0;
  int to = 0;
  int step = 0;
};

// Rings of n vertices each: a cyclic voltage graph. An edge that is described twice is there once.
[[nodiscard]] Graph rings(int n, const std::vector<RingEdges>& edges);
// A cycle with a chord from each vertex, as Lederberg, Coxeter and Frucht wrote cubic graphs.
[[nodiscard]] Graph lcf(const Numbers& shifts, int repeats);

[[nodiscard]] Graph empty(int n);
[[nodiscard]] Graph complete(int n);
[[nodiscard]] Graph multipartite(const Numbers& parts);
[[nodiscard]] Graph turan(int n, int parts);
[[nodiscard]] Graph path(int n);
[[nodiscard]] Graph cycle(int n);
[[nodiscard]] Graph hamming(int dimension, int letters);
[[nodiscard]] Graph folded_cube(int dimension);
[[nodiscard]] Graph generalized_petersen(int n, int k);
// The order, and then the steps.
[[nodiscard]] Graph circulant(const Numbers& numbers);
// The k-subsets of n things, joined if they have this many in common.
[[nodiscard]] Graph subsets(int n, int k, int common);
[[nodiscard]] Graph paley(int q);
[[nodiscard]] Graph flower_snark(int n);
[[nodiscard]] Graph goldberg_snark(int n);
[[nodiscard]] Graph moebius_ladder(int vertices);
[[nodiscard]] Graph knoedel(int degree, int vertices);
[[nodiscard]] Graph queen(int rows, int columns);
[[nodiscard]] Graph knight(int rows, int columns);

}  // namespace uncross::family
