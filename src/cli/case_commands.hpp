// `uncross split`, `cases`, `work` and `join`: one search on many machines. Each returns the exit status.
#pragma once

#include <string>
#include <vector>

#include "cli/answering.hpp"

namespace uncross {

struct CaseArguments {
  std::string input;
  std::string folder;
  std::vector<std::string> cases;  // files or folders
  int count = 0;                   // of cases to make
  SolveArguments solving;
};

int run_split(const CaseArguments& arguments);
int run_cases(const CaseArguments& arguments);
int run_work(const CaseArguments& arguments);
int run_join(const CaseArguments& arguments);

}  // namespace uncross
