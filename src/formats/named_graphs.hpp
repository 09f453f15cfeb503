// Graphs that can be given by name.
#pragma once

#include <optional>
#include <string_view>

#include "uncross/graph.hpp"

namespace uncross {

// K7, K4,5 (any number of parts), C5, P4 (four vertices), Q4, petersen, GP(8,3), and Cartesian products such as
// C4xC5, in either letter case. Nullopt for other text. Throws InputError for such a name without a usable graph.
[[nodiscard]] std::optional<Graph> named_graph(std::string_view name);

}  // namespace uncross
