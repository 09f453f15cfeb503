// A graph as it is written to a file, perhaps with coordinates.
#pragma once

#include <string>
#include <vector>

#include "uncross/layout.hpp"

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

struct Document {
  std::string name;
  Graph graph;
  std::vector<std::string> vertex_names;  // all different
  bool is_directed = false;
  const Geometry* geometry = nullptr;

  [[nodiscard]] bool has_weights() const;
};

// Repeated names get ~2, ~3 and so on.
[[nodiscard]] std::vector<std::string> made_distinct(std::vector<std::string> names);
// Printable, and safe in an attribute or between tags.
[[nodiscard]] std::string xml_escaped(std::string_view text);
// A number, or inf.
[[nodiscard]] std::string weight_text(const Edge& edge);

}  // namespace uncross
