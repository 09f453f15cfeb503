// Where the vertices and edges of a graph lie on a page.
#pragma once

#include <string>
#include <vector>

#include "uncross/point.hpp"

namespace uncross {

// In points of 1/72 inch. The origin is at the top left, and y grows downwards.
struct Geometry {
  Point size;
  std::vector<Point> positions;
  std::vector<double> radii;
  std::vector<Curve> curves;
  std::vector<std::vector<Point>> bends;  // for each edge: a polyline through these has the same crossings
  std::vector<Point> crossings;
  int decimals = 2;  // enough to keep the crossings

  [[nodiscard]] std::string number(double value) const;
  // "x,y"
  [[nodiscard]] std::string pair(Point point) const { return number(point.x) + "," + number(point.y); }
  [[nodiscard]] Point upright(Point point) const { return {point.x, size.y - point.y}; }
};

}  // namespace uncross
