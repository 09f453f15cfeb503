// Adds images of parity rows that overlap the rows themselves, so that their sums can be found.
#pragma once

#include <vector>

#include "base/rng.hpp"
#include "solver/lower/averaging/folding.hpp"
#include "solver/lower/search/parity/relaxation.hpp"

namespace uncross {

class ImageMaker {
 public:
  // `folding` outlives the maker.
  ImageMaker(const Folding& folding, Rng& rng);

  // Requires that `folding` has listed the links of all rows. Returns the work done.
  std::int64_t add_images(Relaxation& relaxation, Rng& rng) const;

 private:
  using DartMap = std::vector<std::uint16_t>;

  [[nodiscard]] const DartMap* mapping(std::span<const EdgeId> from, std::span<const EdgeId> onto, Rng& rng) const;
  static void add_image(Relaxation& relaxation, int row, const DartMap& map);

  const Folding& folding_;
  std::vector<DartMap> elements_;  // of the group: all of a small one, or else some at random
};

}  // namespace uncross
