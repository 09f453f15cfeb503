// A part of the graph that is placed by itself: a component, or all components with a pinned vertex.
#pragma once

#include <optional>
#include <vector>

#include "base/rng.hpp"
#include "straight/exact/canvas.hpp"

namespace uncross {

struct Placement {
  std::vector<GridPoint> at;
  double cost = kFar;
};

struct Patch {
  Graph graph;                  // simple
  Graph connected;              // with further edges between its components, for the starts
  std::vector<double> weights;  // an uncrossable edge is merely very heavy
  std::vector<VertexId> vertex_in_input;
  std::vector<bool> is_pinned;
  std::vector<std::optional<Point>> given;  // pins are whole numbers, and so are in steps of the grid
  bool has_pins = false;
  double lone_unit = 1;  // the length of an edge, if a single pin cannot tell

  // Rounds to the grid, which it fills unless there are pins, and nudges the vertices that clash there.
  // Throws Stopped.
  [[nodiscard]] Placement placed(const std::vector<Point>& at, Rng& rng, const Stop& stop) const;
  // kFar if a vertex clashes. Throws Stopped.
  [[nodiscard]] double cost_of(const std::vector<GridPoint>& at, const Stop& stop) const;
};

}  // namespace uncross
