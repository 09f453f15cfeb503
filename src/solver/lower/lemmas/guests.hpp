// The ways to draw a graph of a known kind along a host, which is simple and connected.
#pragma once

#include <vector>

#include "base/rng.hpp"
#include "solver/lower/search/copy.hpp"

namespace uncross {

// None of these copies has a lemma yet.

// The host less one vertex, for one of each class of twins. Vertices that are then on no cycle go too.
[[nodiscard]] std::vector<Copy> deletions(const Graph& host);
// Complete and complete bipartite subgraphs, from about `tries` starts for each class of twins.
[[nodiscard]] std::vector<Copy> clusters_in(const Graph& host, int tries, Rng& rng);
// `cluster` with one, two and more further vertices, each joined to all of it by paths through the rest of the host.
[[nodiscard]] std::vector<Copy> with_hubs(const Graph& host, Copy cluster, Rng& rng);
// Subdivisions of complete and complete bipartite graphs, which branch at the vertices of the highest degree.
[[nodiscard]] std::vector<Copy> subdivisions_in(const Graph& host, Rng& rng);
// If the host lacks few edges to be complete, or complete bipartite: that graph, with those edges led along others.
[[nodiscard]] std::vector<Copy> completions(const Graph& host, Rng& rng);

// Vertex i of the result is `copy.vertices[i]`.
[[nodiscard]] Graph graph_of(const Copy& copy, const Graph& host);

}  // namespace uncross
