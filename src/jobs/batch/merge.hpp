// Puts the shards of a batch together.
#pragma once

#include <string>
#include <vector>

#include "jobs/batch/batch.hpp"

namespace uncross {

// Throws std::runtime_error if the files are not of one batch, or if a graph is in two of them.
[[nodiscard]] BatchOutcome merge_results(const std::vector<std::string>& paths);

// One result file, in the order of the inputs.
void write_results(const Results& results, const std::filesystem::path& path);

}  // namespace uncross
