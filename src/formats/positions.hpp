// The positions that a user gives to vertices, in the graph's file or in a table beside it.
#pragma once

#include "formats/input_graph.hpp"
#include "uncross/point.hpp"

namespace uncross {

struct Positions {
  std::vector<std::optional<Point>> at;  // for each vertex
  std::vector<bool> is_pinned;
};

// Adds the rows "name, x, y" of a file as pinned positions. Throws InputError, which names the file.
void read_position_table(const std::string& path, InputGraph& input);

// `pins` is auto, marked, all or none; see docs/straight-lines.md. Throws InputError.
[[nodiscard]] Positions positions_of(const InputGraph& input, std::string_view pins);

}  // namespace uncross
