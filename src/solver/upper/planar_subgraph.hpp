// A spanning planar subgraph to start a drawing from.
#pragma once

#include <cstdint>
#include <vector>

#include "base/stop.hpp"
#include "uncross/graph.hpp"

namespace uncross {

struct PlanarSubgraph {
  std::vector<EdgeId> edges;
  std::vector<DartId> clockwise;  // edges[i] has darts 2i and 2i + 1
  std::vector<EdgeId> left_out;   // in order of preference
  std::int64_t edges_tested = 0;  // in all planarity tests together
};

// Takes a spanning tree and the longest run of further edges that keeps it planar, both in the order of
// `preference` but with uncrossable edges first. Then tries each later edge too, until `edges_tested` reaches
// `most_tests`: a maximal subgraph takes a few tests for each edge that it leaves out. Settles for less at `stop`.
// Requires a connected graph.
[[nodiscard]] PlanarSubgraph planar_subgraph(const Graph& graph, std::vector<EdgeId> preference,
                                             std::int64_t most_tests, const Stop& stop);

// The edges, with those on many cycles of three or four edges first. In a mesh with a few long edges, those come last.
[[nodiscard]] std::vector<EdgeId> local_edges_first(const Graph& graph);

}  // namespace uncross
