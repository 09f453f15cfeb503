// Graphs to test on.
#pragma once

#include <string>

#include "base/rng.hpp"
#include "uncross/graph.hpp"

namespace uncross::test {

// By a name such as K5, or from the text of a file.
Graph named(const std::string& name);
Graph parsed(const std::string& text);

Graph random_simple(int vertices, int edges, Rng& rng);
// With some loops and parallel edges, weights of 1 and 2, and some uncrossable edges.
Graph random_messy(int vertices, int edges, Rng& rng);
// Vertices renumbered; edges reordered and turned.
Graph relabelled(const Graph& graph, Rng& rng);
Graph subdivided(const Graph& graph, Rng& rng);
Graph disjoint_union(const Graph& a, const Graph& b);
// Replaces an edge by `network` without its first edge, whose ends become those of the replaced one.
Graph with_network(const Graph& graph, EdgeId edge, const Graph& network);

}  // namespace uncross::test
