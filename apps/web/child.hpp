// Runs one task of a job in a process of its own. Whatever a user sent is only ever parsed there.
#pragma once

#include <filesystem>
#include <functional>
#include <nlohmann/json.hpp>
#include <string>

namespace uncross {

enum class Wish { kGoOn, kWrapUp, kDie };

// Calls `on_report` with each object that the child prints, and asks `wish` about 50 times a second.
// Returns why the child did not end normally, or the empty string.
std::string run_child(const std::string& task, const std::filesystem::path& folder, double seconds,
                      const std::function<void(const nlohmann::json&)>& on_report, const std::function<Wish()>& wish);

}  // namespace uncross
