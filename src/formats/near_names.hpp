// Points out names that may be meant as one.
#pragma once

#include "formats/input_graph.hpp"

namespace uncross {

// Adds a note if some differ only in letter case, spaces, quotes, a final stop, invisible characters or Unicode's
// variants of a character.
void note_near_names(InputGraph& input);

}  // namespace uncross
