// The rows that say: of the three ways to pair four edges at a vertex, exactly one alternates around it.
#pragma once

#include <array>
#include <vector>

#include "solver/lower/search/parity/relaxation.hpp"
#include "solver/lower/search/parity/rows/walks.hpp"

namespace uncross {

class RotationSeparator {
 public:
  // Gives `root` lasting variables for the quadruples of edges at all vertices of small degree.
  // The separator then serves `root` and its copies.
  explicit RotationSeparator(Relaxation& root);

  void separate(Relaxation& relaxation, WalkSeparator& walks) const;

 private:
  struct Quadruple {
    std::array<EdgeId, 4> edges;
    std::array<Triple, 3> triples;      // those with the first edge
    std::array<Literal, 3> alternates;  // one per pairing
  };

  std::vector<Quadruple> quadruples_;
};

}  // namespace uncross
