// A case file: some open nodes of a search, with all that it takes to go on with them on another machine.
#pragma once

#include <string>

#include "jobs/cases/folder.hpp"
#include "solver/schedule/crews.hpp"

namespace uncross {

struct CaseFile {
  int core = 0;
  Graph graph;
  std::optional<Drawing> drawing;
  std::vector<Copy> copies;
  Numbers nodes{{}};
};

// Throws std::runtime_error.
[[nodiscard]] CaseFile read_case(const std::filesystem::path& path);

// Deals the solver's open nodes into at most `count` files TAG-1, TAG-2, ..., and takes its drawing.
[[nodiscard]] Leg write_cases(CorePart& solver, int core, int count, const CaseFolder& folder, const std::string& tag);

// The drawing with these crossings. Throws std::runtime_error if there is none.
[[nodiscard]] Drawing saved_drawing(const Graph& graph, const Lists& crossings);

// A random number for the first node of a leg in the proof, and a name for its files, which no other leg has.
struct Tag {
  Tag();

  SearchNodeId first_node;
  std::string name;
};

}  // namespace uncross
