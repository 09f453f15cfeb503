// The options that several commands have, each declared once.
#pragma once

#include <CLI/CLI.hpp>
#include <string>

#include "cli/answering.hpp"

namespace uncross {

// A check for CLI11: the complaint, or the empty string.
[[nodiscard]] std::string not_negative(const std::string& text);

// The texts are the help for --time-limit and --method.
void declare_effort(CLI::App& command, Options& options, const std::string& time_limit);
void declare_search_options(CLI::App& command, Options& options, const std::string& methods);
void declare_question(CLI::App& command, SolveArguments& arguments);
void declare_read_options(CLI::App& command, ReadOptions& options);
void declare_picture_options(CLI::App& command, PictureArguments& picture);

}  // namespace uncross
