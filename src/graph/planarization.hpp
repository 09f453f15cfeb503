// Turns crossings into vertices, and plane embeddings of the result back into drawings.
#pragma once

#include <optional>
#include <span>
#include <vector>

#include "uncross/drawing.hpp"

namespace uncross {

// Crossing c is vertex `graph.vertices + c`. Each edge becomes consecutive segments, directed like itself.
struct Planarization {
  Graph graph;
  std::vector<EdgeId> first_segment;  // for each edge, and one past the last
  std::vector<EdgeId> owner;          // for each segment
};

// `along` lists each edge's crossings in order; each of 0..crossings-1 is on two edges.
[[nodiscard]] Planarization planarize(const Graph& graph, const Lists& along);

// A drawing with these crossings in this order, or nullopt if the planarization is not planar.
// Where the embedding found lets two edges merely touch, the crossing is left out.
[[nodiscard]] std::optional<Drawing> realize(const Graph& graph, const Lists& along);

[[nodiscard]] Drawing crossing_free(std::vector<DartId> clockwise);

// kInfinite if an uncrossable edge is crossed.
[[nodiscard]] Cost cost_of(const Graph& graph, const Drawing& drawing);

}  // namespace uncross
