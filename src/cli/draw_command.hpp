// `uncross draw`: makes pictures of saved answers and proofs.
#pragma once

#include <string>
#include <vector>

#include "cli/picture_files.hpp"

namespace uncross {

struct DrawArguments {
  std::vector<std::string> inputs;
  PictureArguments picture;
};

// Returns the exit status.
int run_draw(const DrawArguments& arguments);

}  // namespace uncross
