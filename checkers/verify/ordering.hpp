// The rows that tie the `t` variables to the crossings. Each function reads the arguments after the row's word.
#pragma once

#include "variables.hpp"

namespace verify {

Row read_needs_row(Tokens& in, Variables& variables);
Row read_either_row(Tokens& in, Variables& variables);
Row read_cyclic_row(Tokens& in, Variables& variables);
Row read_triangle_row(Tokens& in, Variables& variables);

}  // namespace verify
