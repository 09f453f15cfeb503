// Runs uncross-verify, which is a program of its own.
#pragma once

#include <filesystem>
#include <string>

#include "base/stop.hpp"
#include "uncross/graph.hpp"

namespace uncross {

struct Verdict {
  std::string rejection;  // empty if the proof is accepted
  std::int64_t vertices = 0;
  std::int64_t edges = 0;
  Cost lower_bound = 0;
  Cost upper_bound = kInfinite;
  std::string variant = "plain";
};

// Uses the checker beside this program, or else the one on the PATH. Being stopped counts as a rejection.
// Throws std::runtime_error if the checker cannot be run.
[[nodiscard]] Verdict run_checker(const std::filesystem::path& proof, const Stop& stop);

}  // namespace uncross
