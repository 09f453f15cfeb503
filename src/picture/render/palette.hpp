// The colours and widths that tell edges apart.
#pragma once

#include <string>
#include <utility>
#include <vector>

#include "picture/render/figure.hpp"

namespace uncross {

struct Palette {
  std::vector<Stroke> strokes;       // for each drawn edge
  std::vector<Colour> of_junctions;  // for each of the user's vertices: that of its further parts, or of a hyperedge
  std::vector<std::pair<std::string, Stroke>> legend;
};

[[nodiscard]] Palette palette_of(const Subject& shown);

}  // namespace uncross
