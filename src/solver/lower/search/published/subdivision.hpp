// The subdivision formulation of Buchheim and others: edges are cut into segments that are crossed at most once.
#pragma once

#include <memory>

#include "solver/lower/search/published/encoding.hpp"
#include "solver/lower/search/published/witness.hpp"
#include "uncross/solve.hpp"

namespace uncross::published {

// It has room for the drawings that cost less than `cutoff`. With a `witness`, which may be null, it keeps to what
// that can express.
[[nodiscard]] std::unique_ptr<Encoding> subdivision_encoding(const Model& model, Columns columns, Cost cutoff,
                                                             Witness* witness);

// "The block has a crossing", or "it has none".
[[nodiscard]] Row row_of_decision(const Block& block, bool crossed);

}  // namespace uncross::published
