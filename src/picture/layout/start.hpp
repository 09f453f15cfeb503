// The first positions of a sketch.
#pragma once

#include "base/stop.hpp"
#include "picture/layout/sketch.hpp"

namespace uncross {

// Tutte's barycentric drawing, with the weights of a circle packing changed to even out the areas; or a grid drawing
// where that is too narrow for floating point. The face on the left of `outside`, a dart of the skeleton, is the outer
// one.
void place_first(Sketch& sketch, DartId outside, const Stop& stop);

}  // namespace uncross
