// Runs uncross-verify, which is a program of its own.
#pragma once

#include <filesystem>
#include <stdexcept>
#include <string>
#include <vector>

#include "base/stop.hpp"
#include "proof/theorems.hpp"
#include "uncross/graph.hpp"

namespace uncross {

struct Verdict {
  std::string rejection;  // empty if the proof is accepted
  std::int64_t vertices = 0;
  std::int64_t edges = 0;
  Cost lower_bound = 0;
  Cost upper_bound = kInfinite;
  std::string variant = "plain";     // or restricted-minor, besides the names of the variants
  std::vector<VertexId> splittable;  // of that
  bool is_weighted = false;
  Theorems theorems;
};

// The checker ran out of memory, which says nothing against the proof.
struct Unchecked : std::runtime_error {
  using std::runtime_error::runtime_error;
};

// Uses the checker beside this program, or else the one on the PATH. Being stopped counts as a rejection.
// Throws std::runtime_error if the checker cannot be run, and Unchecked if all the memory there is does not suffice.
[[nodiscard]] Verdict run_checker(const std::filesystem::path& proof, const Stop& stop);

}  // namespace uncross
