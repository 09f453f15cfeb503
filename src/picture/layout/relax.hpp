// Moves points to lower an energy. No point ever passes over a piece, so the crossings stay.
#pragma once

#include "base/stop.hpp"
#include "picture/layout/objective.hpp"
#include "picture/layout/sketch.hpp"

namespace uncross {

// Takes damped Newton steps until one gains less than the share `tolerance`. Returns the energy.
double relax(std::vector<Point>& at, Objective& energy, int most_steps, double tolerance, const Stop& stop);
double relax(Sketch& sketch, int most_steps, double tolerance, const Stop& stop);

}  // namespace uncross
