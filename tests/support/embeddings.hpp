// Enumerates plane embeddings and vertex splits, as oracles for insertion and for the variants.
#pragma once

#include <vector>

#include "base/rng.hpp"
#include "uncross/graph.hpp"

namespace uncross::test {

using Rotation = std::vector<DartId>;  // for each dart, the next one clockwise

// `graph` is connected. None if it is not planar.
std::vector<Rotation> all_embeddings(const Graph& graph);

// Those of `graph` with one crossing, of any two edges but two below `first`, as rotations at its own vertices.
std::vector<Rotation> rotations_with_one_crossing(const Graph& graph, EdgeId first = 0);

// For each dart, the least weight that a curve from vertex `source` to the face on its left has to cross, over all
// ways to split each `marked` vertex once.
std::vector<Cost> distances_from(const Graph& graph, const Rotation& rotation, const std::vector<VertexId>& marked,
                                 VertexId source);

// Small 3-connected planar graphs, glued at edges and at vertices.
Graph random_glued_planar(Rng& rng);

}  // namespace uncross::test
