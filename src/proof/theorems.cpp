#include "proof/theorems.hpp"

#include <algorithm>

namespace uncross {

void add_theorems(Theorems& all, const Theorems& more) {
  for (const std::string& theorem : more) {
    const auto place = std::ranges::lower_bound(all, theorem);
    if (place == all.end() || *place != theorem) all.insert(place, theorem);
  }
}

std::string describe_theorems(const Theorems& theorems) {
  if (theorems.size() > 1) return "the Harary-Hill and Zarankiewicz theorems, from unrefereed preprints of 2026";
  return std::string("the ") + (theorems.front() == kHararyHill ? "Harary-Hill" : "Zarankiewicz") +
         " theorem, from an unrefereed preprint of 2026";
}

}  // namespace uncross
