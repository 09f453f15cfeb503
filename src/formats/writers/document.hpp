// A graph as it is written to a file, perhaps with coordinates.
#pragma once

#include <string>
#include <vector>

#include "graph/geometry.hpp"
#include "uncross/graph.hpp"

namespace uncross {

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
// A number, or inf.
[[nodiscard]] std::string weight_text(const Edge& edge);

}  // namespace uncross
