// Decides which file each graph's proof or picture goes to.
#pragma once

#include <filesystem>
#include <string>
#include <unordered_set>
#include <vector>

namespace uncross {

class OutputPaths {
 public:
  // `path` is the option's argument, and empty if there is none. With `one_answer` the inputs are solved together.
  // `what` is "proof" or "picture".
  OutputPaths(std::filesystem::path path, std::vector<std::string> inputs, bool one_answer, std::string extension,
              std::string what)
      : path_(std::move(path)),
        inputs_(std::move(inputs)),
        one_answer_(one_answer),
        extension_(std::move(extension)),
        what_(std::move(what)) {}

  // The path itself for a single graph, and otherwise NAME with the extension in the folder of that name, which is
  // created. Throws std::runtime_error if that fails, or if the file would replace an input.
  [[nodiscard]] std::filesystem::path next(const std::string& name, bool one_of_several);

 private:
  std::filesystem::path path_;
  std::vector<std::string> inputs_;
  bool one_answer_;
  std::string extension_;
  std::string what_;
  std::unordered_set<std::string> taken_;
};

// A file in `folder`, which is created, that no earlier proof has. Throws std::system_error if that fails.
[[nodiscard]] std::filesystem::path new_lemma_path(const std::filesystem::path& folder, const std::string& name);

}  // namespace uncross
