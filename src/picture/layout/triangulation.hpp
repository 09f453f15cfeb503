// Fills the faces of a sketch with triangles.
#pragma once

#include <array>
#include <vector>

#include "picture/layout/sketch.hpp"

namespace uncross {

// A simple triangulation of the sphere, whose first points are those of the sketch.
struct Triangulation {
  int points = 0;
  std::vector<std::array<VertexId, 3>> triangles;  // counter-clockwise
  std::vector<int> spokes;                         // for each point in the middle of a face, its degree; else 0
  std::vector<VertexId> rim;                       // new points around the sketch, clockwise
  VertexId pole = 0;                               // joined to the rim alone; its triangles come last
};

[[nodiscard]] Triangulation triangulate(const Sketch& sketch, int outer_face);

}  // namespace uncross
