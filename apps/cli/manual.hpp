// The man page and the shell completion, made from the declarations of the options.
#pragma once

#include <CLI/CLI.hpp>
#include <string>

namespace uncross {

[[nodiscard]] std::string man_page(const CLI::App& app);
// For bash, and for zsh after bashcompinit.
[[nodiscard]] std::string bash_completion(const CLI::App& app);

}  // namespace uncross
