// Checks a whole proof, step by step, as docs/proof-format.md defines it.
#pragma once

#include <istream>
#include <set>
#include <string>
#include <vector>

#include "variant.hpp"

namespace verify {

struct Statement {
  Graph graph;
  Variant variant;
  std::vector<std::string> names;  // as the proof spells them; none, or one per vertex
  Integer lower_bound = 0;         // kInfinite: the graph has no drawing
  Integer upper_bound = kInfinite;
  std::set<std::string> theorems;  // those of 2026 that the proof cites
};

// Returns what the proof has shown. Throws a Rejection that names the line and step otherwise.
Statement check_proof(std::istream& file, bool allows_theorems = true);

}  // namespace verify
