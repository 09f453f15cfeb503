// Says what a proof has shown, with all that makes its number differ from the plain one of an unweighted graph.
#pragma once

#include <ostream>
#include <string>

#include "proof.hpp"

namespace verify {

void print_json(std::ostream& out, const Statement& proven, bool has_ignored_weights);
// `place` says where the graph is.
void print_text(std::ostream& out, const Statement& proven, const std::string& place, bool has_ignored_weights);

}  // namespace verify
