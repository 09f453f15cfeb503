// Decides which file each graph's proof goes to.
#pragma once

#include <filesystem>
#include <string>
#include <unordered_set>
#include <vector>

namespace uncross {

class ProofPaths {
 public:
  // `path` is the argument of --proof, and empty if there is none. With `one_answer` the inputs are solved together.
  ProofPaths(std::filesystem::path path, std::vector<std::string> inputs, bool one_answer, std::string extension)
      : path_(std::move(path)), inputs_(std::move(inputs)), one_answer_(one_answer), extension_(std::move(extension)) {}

  // The path itself for a single graph, and otherwise NAME with the extension in the folder of that name, which is
  // created. Throws std::runtime_error if that fails, or if the proof would replace an input.
  [[nodiscard]] std::filesystem::path next(const std::string& name, bool one_of_several);

 private:
  std::filesystem::path path_;
  std::vector<std::string> inputs_;
  bool one_answer_;
  std::string extension_;
  std::unordered_set<std::string> taken_;
};

// A file in `folder`, which is created, that no earlier proof has. Throws std::system_error if that fails.
[[nodiscard]] std::filesystem::path new_lemma_path(const std::filesystem::path& folder, const std::string& name);

}  // namespace uncross
