// Gives a drawing coordinates.
#pragma once

#include <atomic>
#include <limits>
#include <vector>

#include "uncross/drawing.hpp"
#include "uncross/point.hpp"

namespace uncross {

// Neighbouring vertices are about 1 apart, y grows upwards, and no coordinate is negative.
struct Layout {
  std::vector<Point> positions;  // for each vertex
  std::vector<double> room;      // for each vertex: no other vertex, nor an edge that does not end there, is nearer
  std::vector<Curve> curves;     // for each edge, from its first end. They cross exactly as the drawing says
  std::vector<Point> crossings;  // for each of the drawing's crossings
  double clearance = 1;          // the narrowest gap; coordinates may be rounded to a hundredth of it
  bool is_rough = false;         // whether the time ran out before the spacing was even
};

struct LayoutOptions {
  // Once either stops it, the layout is still right, only less even. The first layout is not interrupted.
  double time_limit = std::numeric_limits<double>::infinity();
  const std::atomic<bool>* interrupt = nullptr;
  std::vector<bool> small;      // for each vertex, whether it is a mere junction that needs little room; or empty
  bool keep_rotations = false;  // or else blocks may move to another face around their cut vertex
};

inline constexpr int kMaxLayoutSize = 200'000;  // vertices, edges and crossings together

// Equal inputs give equal layouts, if no limit is reached.
// Throws std::invalid_argument if the drawing is too large, or is no plane drawing of this graph.
[[nodiscard]] Layout lay_out(const Graph& graph, const Drawing& drawing, const LayoutOptions& options = {});

}  // namespace uncross
