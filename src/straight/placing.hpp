// Places the vertices of a graph so that few of its straight edges cross.
#pragma once

#include "straight/finishing.hpp"
#include "straight/patch_search.hpp"

namespace uncross {

struct PlacingOptions {
  int threads = 1;
  std::uint64_t seed = 1;
  double enough = 0;  // it ends at this cost
  CurvedDrawer curved;
  std::function<void(double cost)> on_progress;  // on the calling thread
  bool is_patient = false;                       // or else a patch ends once it stops gaining
};

// It ends once no patch is dearer than its best curved drawing.
// Empty if there was no time even to count the crossings of a first drawing.
[[nodiscard]] std::optional<Coordinates> place(const Patches& patches, int vertices, const PlacingOptions& options,
                                               const Stop& stop);

}  // namespace uncross
