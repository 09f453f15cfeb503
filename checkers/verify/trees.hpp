// Lower bounds for a graph whose marked vertices may become trees.
#pragma once

#include "parts.hpp"

namespace verify {

// Reads what follows "count". The bound holds whichever vertices are marked.
Integer check_count(Tokens& in, const Graph& graph);

// Reads a tree of "attach" and "include", and returns the least bound of its cases.
Integer check_trees(Tokens& in, const Graph& graph, const std::vector<bool>& marked, const ReadIncluded& read_included);

}  // namespace verify
