// What the variants that are solved block by block have in common.
#pragma once

#include <vector>

#include "base/stop.hpp"
#include "graph/basics.hpp"
#include "uncross/drawing.hpp"
#include "uncross/variants.hpp"

namespace uncross {

[[nodiscard]] std::vector<Subgraph> non_planar_blocks(const Graph& graph);

// `graph` with no vertex split, and nothing known yet.
[[nodiscard]] VariantResult unsplit(const Graph& graph);

// The drawing with these crossings along each edge, which have to be those of some drawing.
[[nodiscard]] Drawing drawing_with(const Graph& graph, const std::vector<std::vector<int>>& along);

// For when time ran out: what the plain heuristic finds until `stop`, which is at worst a book drawing.
void draw_plainly(const Options& options, const Stop& stop, VariantResult& answer);

}  // namespace uncross
