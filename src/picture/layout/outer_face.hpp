// The choices that the crossings leave open: which face is outside, and in which faces the blocks hang.
#pragma once

#include <vector>

#include "graph/faces.hpp"
#include "picture/layout/skeleton.hpp"

namespace uncross {

class OuterFaces {
 public:
  // `skeleton` is connected, has a segment, and outlives this object.
  OuterFaces(const Skeleton& skeleton, bool keep_rotations);

  // Darts that have different faces of the largest block on their left, the most promising first.
  [[nodiscard]] std::vector<DartId> candidates(int most) const;
  // With each other block moved outside if it can be, and else into the largest face at its cut vertex.
  [[nodiscard]] Skeleton with_outside(DartId candidate) const;

 private:
  const Skeleton& skeleton_;
  std::vector<int> block_of_;      // for each segment. Blocks that meet at a crossing count as one
  std::vector<DartId> clockwise_;  // within each block
  Faces faces_;                    // of the blocks, each by itself
  std::vector<int> worth_;         // for each face
};

}  // namespace uncross
