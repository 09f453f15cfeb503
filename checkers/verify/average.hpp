// The lower bound from rows that hold for the mean of a drawing's symmetric images.
#pragma once

#include "rows.hpp"

namespace verify {

// Reads the arguments that follow the number of `piece`. Returns a bound on the cost of its drawings.
Integer check_average(Tokens& in, const Graph& piece, Integer version, const ReadKnown& read_known);

}  // namespace verify
