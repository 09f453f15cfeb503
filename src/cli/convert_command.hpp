// `uncross convert`: writes graphs in another format.
#pragma once

#include <string>
#include <vector>

#include "io/input_graph.hpp"

namespace uncross {

struct ConvertArguments {
  std::string input;
  std::string output = "-";
  std::string format;  // empty: by the output's extension
  ReadOptions read;
};

[[nodiscard]] std::vector<std::string> output_format_names();

// Returns the exit status.
int run_convert(const ConvertArguments& arguments);

}  // namespace uncross
