// Takes the graph of a variant apart into blocks, and puts their drawings together.
#pragma once

#include <vector>

#include "graph/basics.hpp"
#include "graph/expansion.hpp"
#include "uncross/variants.hpp"

namespace uncross {

[[nodiscard]] std::vector<Subgraph> non_planar_blocks(const Graph& graph);

// `graph` with no vertex split, and nothing known yet.
[[nodiscard]] VariantResult unsplit(const Graph& graph);

// The drawing with these crossings along each edge, which have to be those of some drawing.
[[nodiscard]] Drawing glued_drawing(const Graph& graph, const CrossingLists& along);

}  // namespace uncross
