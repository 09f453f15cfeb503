// Automorphisms and canonical labellings of simple graphs, by nauty.
#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "uncross/graph.hpp"

namespace uncross {

using Permutation = std::vector<VertexId>;

// Generators of the automorphisms that keep each vertex's colour; none if there is only the identity.
// Weights are ignored.
[[nodiscard]] std::vector<Permutation> automorphisms(const Graph& graph, std::span<const std::int64_t> colours);

// The classes of vertices that have the same neighbours, apart from each other. Weights are ignored.
[[nodiscard]] std::vector<std::vector<VertexId>> twin_classes(const Graph& graph);

struct CanonicalForm {
  Graph graph;        // equal for isomorphic graphs; all weights are 1
  Permutation order;  // its vertex i is vertex order[i] of the original
};

[[nodiscard]] CanonicalForm canonical_form(const Graph& graph);

}  // namespace uncross
