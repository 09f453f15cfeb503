#include "cli/proof_paths.hpp"

#include <fmt/core.h>

#include <stdexcept>
#include <system_error>

namespace uncross {
namespace {

namespace fs = std::filesystem;

// NAME.proof in `folder`, or else NAME~2.proof and so on: the first that `is_free` accepts.
template <class IsFree>
fs::path first_free(const fs::path& folder, const std::string& name, const std::string& extension, IsFree is_free) {
  std::error_code failure;
  fs::create_directories(folder, failure);
  if (failure) throw std::system_error(failure, "cannot make the folder " + folder.string() + " for proofs");
  fs::path path = folder / (name + extension);
  for (int copy = 2; !is_free(path); ++copy) path = folder / fmt::format("{}~{}{}", name, copy, extension);
  return path;
}

}  // namespace

fs::path ProofPaths::next(const std::string& name, bool one_of_several) {
  if (path_.empty()) return {};
  std::error_code ignored;
  if (one_of_several || (inputs_.size() > 1 && !one_answer_) || !path_.has_filename() ||
      fs::is_directory(path_, ignored)) {
    return first_free(path_, name, extension_,
                      [&](const fs::path& path) { return taken_.insert(path.string()).second; });
  }
  if (fs::equivalent(path_, inputs_.front(), ignored))
    throw std::runtime_error("the proof would replace the input file");
  return path_;
}

fs::path new_lemma_path(const fs::path& folder, const std::string& name) {
  return first_free(folder, name, ".proof", [](const fs::path& path) { return !fs::exists(path); });
}

}  // namespace uncross
