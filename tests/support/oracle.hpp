// Slow second opinions that share no algorithm with the solver.
#pragma once

#include "uncross/drawing.hpp"

namespace uncross::test {

// By the Edge Addition Planarity Suite.
bool suite_says_planar(const Graph& graph);

// Tries every set of crossings in every order. Returns the crossing number, or `cap` + 1 if it is more than `cap`.
Cost brute_force(const Graph& graph, Cost cap);

// Expects that `drawing` is in the plane, by its rotations and by a planarity test, and that it costs `cost`.
void expect_drawing(const Graph& graph, const Drawing& drawing, Cost cost);

// Expects that contracting the further edges of `drawn` gives `graph`, and merges only parts of `marked` vertices.
void expect_expansion(const Graph& graph, const std::vector<bool>& marked, const Graph& drawn,
                      const std::vector<VertexId>& origin);

}  // namespace uncross::test
