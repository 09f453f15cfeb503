// The drawers and provers of the variants that are solved block by block.
#pragma once

#include "graph/best_expansion.hpp"
#include "graph/incumbent.hpp"
#include "proof/statements.hpp"
#include "solver/lower/plain_solver.hpp"
#include "solver/schedule/part.hpp"

namespace uncross {

// Gives each core of the graph one short run of the annealer.
[[nodiscard]] Cost quick_drawing_cost(const Graph& graph, Cost floor, std::uint64_t seed, const Stop& stop);

// What the provers of a variant work with. With an empty `plain` there are only quick bounds.
struct VariantSetup {
  const Options& options;
  Statements& proof;
  PlainSolver plain;
};

// Both take a non-planar block, as it lies in the input. All that is referred to outlives the part.
void add_minor_crew(Part& part, const Subdivision& block, const Subdivision& shrunk,
                    const std::vector<bool>& splittable, BestExpansion& best, const VariantSetup& setup);
void add_simultaneous_crew(Part& part, const Subdivision& block, Incumbent& incumbent, const VariantSetup& setup);

}  // namespace uncross
