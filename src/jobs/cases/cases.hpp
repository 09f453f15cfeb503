// One search on many machines, or in several sittings: split it, work on its cases, and join the results.
// All throw std::runtime_error or std::system_error. Of the options, the method must be kAuto.
#pragma once

#include <filesystem>
#include <string>

#include "jobs/cases/folder.hpp"
#include "jobs/request.hpp"

namespace uncross {

// Solves until there are `count` cases for each open core, or until it is stopped. The folder must hold no plan.
void split_search(const std::string& name, const Graph& graph, const Options& options, int count,
                  const CaseFolder& folder);

// Works on one case, and writes its result beside it. If it is stopped, it leaves up to `count` new cases.
// A case that has a result is not done again.
Leg work_on_case(const std::filesystem::path& file, const Options& options, int count);

// Works on the open cases with all threads, and saves them now and then, until none is left or it is stopped.
void work_on_folder(const CaseFolder& folder, const Options& options);

// The bounds and the drawing so far, and their proof unless that path is empty. The seconds are those of all
// processors.
[[nodiscard]] Result join_search(const CaseFolder& folder, const std::filesystem::path& proof);

// As solve(), but it goes on with the search in the folder if there is one, and leaves it there.
[[nodiscard]] Result solve_with_checkpoint(const std::string& name, const Graph& graph, const Options& options,
                                           const CaseFolder& folder);

}  // namespace uncross
