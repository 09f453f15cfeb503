// Shows the bounds on standard error while a graph is being solved.
#pragma once

#include <string>

#include "uncross/solve.hpp"

namespace uncross {

// A terminal gets one line that is rewritten. A log gets a line now and then, at doubling intervals.
class ProgressLine {
 public:
  explicit ProgressLine(std::string name) : name_(std::move(name)) {}

  void show(const Progress& progress);
  void clear();

 private:
  std::string name_;
  bool shown_ = false;
  double next_log_seconds_ = 15;
};

}  // namespace uncross
