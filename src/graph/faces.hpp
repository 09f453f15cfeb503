// The faces of a rotation system.
#pragma once

#include <span>
#include <vector>

#include "uncross/graph.hpp"
#include "uncross/lists.hpp"

namespace uncross {

struct Faces {
  std::vector<int> left_of;  // for each dart
  Lists boundary;            // for each face, the darts that have it on their left, in order
};

[[nodiscard]] inline Faces trace_faces(std::span<const DartId> clockwise) {
  Faces faces{.left_of = std::vector<int>(clockwise.size(), -1), .boundary = {}};
  for (DartId start = 0; start < static_cast<int>(clockwise.size()); ++start) {
    if (faces.left_of[start] >= 0) continue;
    for (DartId dart = start; faces.left_of[dart] < 0; dart = clockwise[twin(dart)]) {
      faces.left_of[dart] = faces.boundary.size();
      faces.boundary.push(dart);
    }
    faces.boundary.close();
  }
  return faces;
}

}  // namespace uncross
