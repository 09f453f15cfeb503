// The ordering formulation of Chimani, Mutzel and Bomze (2008): a variable for each two crossings on one edge.
#pragma once

#include <memory>

#include "solver/lower/search/published/encoding.hpp"
#include "uncross/solve.hpp"

namespace uncross::published {

// `columns` is kNone or kCombinatorial.
[[nodiscard]] std::unique_ptr<Encoding> ordering_encoding(Columns columns);

}  // namespace uncross::published
