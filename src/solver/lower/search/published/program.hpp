// A model as an explicit 0/1 program, and its text in the LP and MPS formats.
#pragma once

#include <string>
#include <vector>

#include "base/atomic_file.hpp"
#include "solver/lower/search/lp/literal.hpp"
#include "uncross/graph.hpp"

namespace uncross::published {

// Minimise the cost over binary columns.
struct Program {
  struct Variable {
    std::string name;
    Cost cost = 0;
  };
  struct Inequality {
    std::vector<Literal> terms;  // a complement stands for the coefficient -1
    int at_least = 0;
  };

  std::vector<std::string> comments;
  std::vector<Variable> columns;
  std::vector<Inequality> rows;
};

// CPLEX's LP format, and free MPS. Both throw std::system_error.
void write_lp(const Program& program, AtomicFile& file);
void write_mps(const Program& program, AtomicFile& file);

}  // namespace uncross::published
