// What counting alone tells about a simple graph.
#pragma once

#include "graph.hpp"

namespace verify {

bool is_complete(const Graph& graph);
// The least that so many crossings can cost.
Integer cost_of_crossings(const Graph& graph, Integer crossings);

Integer euler_bound(const Graph& graph);

// The crossing number of the complete graph, by the Harary-Hill theorem. Requires 0 <= vertices < 2^16.
Integer hill_number(Integer vertices);
// These reject a graph that is not complete, or not complete bipartite.
Integer harary_hill_bound(const Graph& graph);
Integer zarankiewicz_bound(const Graph& graph);

// A bound for the complete graph on `vertices`, from `bound` for `smaller`. Rejects that unless it is an unweighted
// complete graph with at least five vertices, and no more than the other.
Integer counted_up(const Graph& smaller, Integer bound, Integer vertices);

// The number of crossings of every good drawing, modulo 2. Rejects a graph for which Kleitman's argument fails.
int fixed_parity(const Graph& graph);

}  // namespace verify
