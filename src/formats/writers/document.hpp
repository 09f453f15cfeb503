// A graph as it is written to a file, perhaps with coordinates.
#pragma once

#include <string>
#include <vector>

#include "graph/geometry.hpp"
#include "graph/looks.hpp"

namespace uncross {

struct Document {
  std::string name;
  Graph graph;
  std::vector<std::string> vertex_names;  // all different
  bool is_directed = false;
  const Geometry* geometry = nullptr;
  Looks looks;
  bool is_straight = false;
  // If vertices are pinned: all positions in the units of the pins, and how many points of the page such a unit is.
  std::vector<Point> as_given;
  double points_per_unit = 1;

  [[nodiscard]] bool has_weights() const;
};

// Repeated names get ~2, ~3 and so on.
[[nodiscard]] std::vector<std::string> made_distinct(std::vector<std::string> names);
// A number, or inf.
[[nodiscard]] std::string weight_text(const Edge& edge);

}  // namespace uncross
