// Checks that a proof is about the graph in a file.
#pragma once

#include <istream>

#include "proof.hpp"

namespace verify {

// `file` is one graph in graph6, or lines "u v [weight]". A vertex of the file is the proof's vertex of that name
// or, failing that, of that number. The file's weights count only if the proof has some that are not 1.
// Throws a Rejection if the graphs differ, and std::invalid_argument if the file is clearly neither of these.
// Returns whether the file has weights that were ignored.
bool require_same_graph(const Statement& statement, std::istream& file);

}  // namespace verify
