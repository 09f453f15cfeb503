// Makes edges that are nearly straight exactly so.
#pragma once

#include "picture/layout/sketch.hpp"

namespace uncross {

// Marks the edges as taut that leave their chord by at most this share of its length.
void tighten(Sketch& sketch, double sag);

// Moves the points of taut edges onto their chords. An edge for which that is not safe is no longer taut.
void snap_taut_edges(Sketch& sketch);

}  // namespace uncross
