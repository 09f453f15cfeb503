// Checks what a caller passes. All throw std::invalid_argument.
#pragma once

#include "uncross/solve.hpp"

namespace uncross {

void validate(const Graph& graph);
void validate(const Options& options);
void validate(const Graph& graph, const Options& options);

[[nodiscard]] inline bool writes_witness(const Options& options) {
  return options.method == Method::kSubdivision && !options.proof.empty();
}

}  // namespace uncross
