// Turns the best placements of the patches into the coordinates of one readable drawing.
#pragma once

#include "straight/patches.hpp"

namespace uncross {

// Spreads the placement out, and turns it to its best side unless it has pins. It never gets dearer.
void beautify(const Patch& patch, Placement& placement, Rng& rng, const Stop& stop);

struct Coordinates {
  std::vector<GridPoint> at;
  double scale = 1;  // a pinned vertex is at this times its position
};

// Rounds each patch to as few digits as keep its crossings, until the stop, and packs them side by side.
[[nodiscard]] Coordinates put_together(const Patches& patches, std::vector<Placement> placements, int vertices,
                                       const Stop& stop);

}  // namespace uncross
