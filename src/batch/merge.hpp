// Puts the shards of a batch together.
#pragma once

#include <string>
#include <vector>

#include "batch/result_file.hpp"

namespace uncross {

struct Merged {
  Results results;                    // as of one shard with everything
  std::vector<std::string> problems;  // work that is missing
};

// Throws std::runtime_error if the files are not of one batch, or if a graph is in two of them.
[[nodiscard]] Merged merge_results(const std::vector<std::string>& paths);

// One result file, in the order of the inputs.
void write_results(const Results& results, const std::filesystem::path& path);

}  // namespace uncross
