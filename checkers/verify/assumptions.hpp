// The rules that let a case assume rows which not every drawing obeys.
#pragma once

#include <array>
#include <set>
#include <vector>

#include "variables.hpp"

namespace verify {

// Reads a subdivision of K5 or K3,3. Returns the rows "its paths without a common end cross at most once" and
// "at least three times", one of which every good drawing obeys.
std::array<Row, 2> read_odd_sum(Tokens& in, Variables& variables);

// Reads two lists of edges. Returns the crossings of an edge in one with an edge in the other.
std::set<Literal> read_crossings_between(Tokens& in, const Variables& variables);

// Reads classes of interchangeable vertices. Returns rows that some symmetric image of each good drawing obeys.
std::vector<Row> read_sorting(Tokens& in, const Variables& variables);

}  // namespace verify
