// `uncross batch` and `uncross merge`: many graphs side by side. Each returns the exit status.
#pragma once

#include <string>
#include <vector>

#include "cli/answering.hpp"

namespace uncross {

struct BatchArguments {
  SolveArguments solving;  // for merge, the inputs are result files
  std::string results;
  std::string shard = "1/1";
  std::string csv;
  std::string plot;
};

int run_batch(const BatchArguments& arguments);
int run_merge(const BatchArguments& arguments);

}  // namespace uncross
