// Reads the graphs of one argument, and names them.
#pragma once

#include <functional>
#include <string>

#include "formats/input_graph.hpp"

namespace uncross {

struct NamedInput {
  std::string name;   // the file's stem, with #k in a file of several graphs
  std::string place;  // for messages
  bool is_one_of_several = false;
  GraphOrError content;
  double read_seconds = 0;  // without any wait for a pipe
};

// Until `take` returns false. The first graph waits for the second: its name depends on whether there is one.
void read_named(const std::string& argument, const ReadOptions& options, const std::function<bool(NamedInput)>& take);

}  // namespace uncross
