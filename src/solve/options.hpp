// Checks what a caller passes, and works out what the options leave open.
#pragma once

#include <string_view>

#include "published/formulation.hpp"
#include "solve/core_solver.hpp"
#include "uncross/solve.hpp"

namespace uncross {

// These throw std::invalid_argument.
void validate(const Graph& graph);
void validate(const Options& options);
void validate(const Graph& graph, const Options& options);

// Without a time limit, the heuristic alone stops when it has converged, or after this long.
inline constexpr double kHeuristicSeconds = 60;

inline constexpr double kSecondsBetweenReports = 0.08;

[[nodiscard]] int thread_count(const Options& options);

constexpr bool is_published(Method method) { return method == Method::kOrdering || method == Method::kSubdivision; }
[[nodiscard]] inline bool writes_witness(const Options& options) {
  return options.method == Method::kSubdivision && !options.proof.empty();
}
[[nodiscard]] published::Settings published_settings(const Options& options, const Stop& stop);
[[nodiscard]] CoreSolver::Setup core_setup(const Options& options, const Stop& stop);

inline constexpr std::string_view kGaveUp =
    "the search gave up: its model needs over 1,000,000 columns, or weights too far apart for Clp";

}  // namespace uncross
