// `uncross export`: writes the model of one graph as an LP or MPS file.
#pragma once

#include <string>

#include "io/input_graph.hpp"
#include "uncross/solve.hpp"

namespace uncross {

struct ExportArguments {
  std::string input;
  std::string output;
  ReadOptions read;
  Options options{.method = Method::kOrdering};
};

// Returns the exit status.
int run_export(const ExportArguments& arguments);

}  // namespace uncross
