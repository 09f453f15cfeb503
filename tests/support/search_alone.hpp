// Runs a search with no heuristic beside it.
#pragma once

#include <string>

#include "solver/lower/search/parity/formulation.hpp"
#include "solver/lower/search/search.hpp"

namespace uncross::test {

// Starts from a book drawing or from none, and has the proof checked. Appends that to `proof`.
Cost search_alone(const Graph& graph, bool from_book, std::string* proof = nullptr, Search::Setup setup = {},
                  const Formulate& formulate = parity_formulation());

}  // namespace uncross::test
