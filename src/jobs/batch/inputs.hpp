// The graphs of a batch, in an order that is the same on every machine.
#pragma once

#include <string>
#include <vector>

#include "formats/input_graph.hpp"

namespace uncross {

// Replaces each folder by the files below it, sorted, without hidden ones, READMEs, and what lies at or in `outputs`.
[[nodiscard]] std::vector<std::string> files_in(const std::vector<std::string>& arguments,
                                                const std::vector<std::string>& outputs);

// Changes if the graph or its names do. It is stored, so it stays as it is.
[[nodiscard]] std::uint64_t fingerprint_of(const GraphOrError& content);

}  // namespace uncross
