// What a child process does in a job's folder. It reports in lines of JSON, each of which updates the job's facts.
#pragma once

#include <filesystem>
#include <string>

#include "jobs/request.hpp"

namespace uncross {

// `task` is read, solve, check, copy:ID of an isomorphic job, or the name of a picture to make.
void run_task(const std::string& task, const std::filesystem::path& folder, const ServeSettings& settings);

}  // namespace uncross
