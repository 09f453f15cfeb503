// Writes the model of a published formulation, for another solver.
#pragma once

#include <filesystem>

#include "uncross/solve.hpp"

namespace uncross {

enum class ModelFormat { kLp, kMps };

struct ModelSize {
  int columns = 0;
  int rows = 0;
};

// The model has the rows that the cutting planes find at the root within the time limit. Its optimum is a lower bound
// on the crossing number. Of the options, the method (kOrdering or kSubdivision), columns, constraints, time limit,
// seed, threads and interrupt count. Throws std::invalid_argument as solve() does, and if the graph is planar or too
// big; std::runtime_error if the model is; and std::system_error if the file cannot be written.
ModelSize export_model(const Graph& graph, const Options& options, ModelFormat format,
                       const std::filesystem::path& path);

}  // namespace uncross
