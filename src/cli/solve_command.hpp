// `uncross solve`: reads, solves and prints one graph after another.
#pragma once

#include <string>
#include <vector>

#include "cli/picture_files.hpp"
#include "io/input_graph.hpp"
#include "uncross/variants.hpp"

namespace uncross {

struct SolveArguments {
  std::vector<std::string> inputs;
  ReadOptions read;
  Options options;
  Variant variant = Variant::kPlain;
  std::vector<std::string> splittable;
  std::string proof;
  std::string lemmas;
  PictureArguments picture;
  bool json = false;
};

// Returns the exit status.
int run_solve(const SolveArguments& arguments);

}  // namespace uncross
