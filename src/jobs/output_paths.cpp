#include "jobs/output_paths.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <stdexcept>
#include <system_error>

namespace uncross {
namespace {

namespace fs = std::filesystem;

// NAME in `folder`, or else NAME~2 and so on: the first that `is_free` accepts.
template <class IsFree>
fs::path first_free(const fs::path& folder, std::string name, const std::string& extension, IsFree is_free) {
  std::ranges::replace_if(
      name, [](char c) { return c == '/' || c == '\0'; }, '_');  // a saved answer can have any name
  std::error_code failure;
  fs::create_directories(folder, failure);
  if (failure) throw std::system_error(failure, "cannot make the folder " + folder.string());
  fs::path path = folder / (name + extension);
  for (int copy = 2; !is_free(path); ++copy) path = folder / fmt::format("{}~{}{}", name, copy, extension);
  return path;
}

}  // namespace

fs::path OutputPaths::next(const std::string& name, bool one_of_several) {
  if (path_.empty()) return {};
  std::error_code ignored;
  const auto is_input = [&](const fs::path& path) {
    return fs::exists(path, ignored) && std::ranges::any_of(inputs_, [&](const std::string& input) {
             return fs::path(input).extension() == path.extension() && fs::equivalent(path, input, ignored);
           });
  };
  if (one_of_several || (inputs_.size() > 1 && !one_answer_) || !path_.has_filename() ||
      fs::is_directory(path_, ignored)) {
    return first_free(path_, name, extension_,
                      [&](const fs::path& path) { return taken_.insert(path.string()).second && !is_input(path); });
  }
  if (is_input(path_) || fs::equivalent(path_, inputs_.front(), ignored))
    throw std::runtime_error("the " + what_ + " would replace the input file");
  return path_;
}

fs::path new_lemma_path(const fs::path& folder, const std::string& name) {
  return first_free(folder, name, ".proof", [](const fs::path& path) { return !fs::exists(path); });
}

}  // namespace uncross
