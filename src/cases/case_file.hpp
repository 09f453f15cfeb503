// A case file: some open nodes of a search, with all that it takes to go on with them on another machine.
#pragma once

#include <string>

#include "cases/folder.hpp"
#include "solve/core_solver.hpp"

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
[[nodiscard]] Leg write_cases(CoreSolver& solver, int core, int count, const CaseFolder& folder,
                              const std::string& tag);

// The drawing with these crossings. Throws std::runtime_error if there is none.
[[nodiscard]] Drawing saved_drawing(const Graph& graph, const Lists& crossings);

// A random number for the first case of a leg in the proof, and a name for its files, which no other leg has.
struct Tag {
  Tag();

  CaseId first_case;
  std::string name;
};

}  // namespace uncross
