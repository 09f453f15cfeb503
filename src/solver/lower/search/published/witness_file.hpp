// Writes a witness as JSON, in the layout of docs/witness.md.
#pragma once

#include <span>
#include <string>

#include "base/atomic_file.hpp"
#include "solver/lower/search/published/witness.hpp"

namespace uncross::published {

// The bound that a trivial witness may claim: the edges beyond 3n - 6.
[[nodiscard]] Cost trivial_bound(const Graph& graph);
// The bound that the leaves show; 0 if the format cannot express them.
[[nodiscard]] Cost claim_of(const Witness& witness);

// Without leaves (`witness` is null) it is a trivial one. Throws std::system_error.
void write_witness(const Graph& graph, std::span<const std::string> vertex_names, Cost claim, const Witness* witness,
                   AtomicFile& file);

}  // namespace uncross::published
