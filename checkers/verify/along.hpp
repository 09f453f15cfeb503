// The row that draws a lemma's graph along paths of the searched one.
#pragma once

#include "variables.hpp"

namespace verify {

// Reads the image of each vertex of `guest`, and a path for each edge. Every drawing of `guest` has `crossings`.
Row read_along_row(Tokens& in, const Variables& variables, const Graph& guest, int crossings);

}  // namespace verify
