#include "cli/proof_paths.hpp"

#include <stdexcept>
#include <system_error>

namespace uncross {

std::filesystem::path ProofPaths::next(const std::string& name, bool one_of_several) {
  namespace fs = std::filesystem;
  if (path_.empty()) return {};
  std::error_code failure;
  if (!one_of_several && inputs_.size() == 1 && path_.has_filename() && !fs::is_directory(path_, failure)) {
    if (fs::equivalent(path_, inputs_.front(), failure)) throw std::runtime_error("the proof would replace the input file");
    return path_;
  }
  fs::create_directories(path_, failure);
  if (failure) throw std::system_error(failure, "cannot make the folder " + path_.string() + " for the proofs of several graphs");
  std::string unique = name;
  for (int copy = 2; !taken_.insert(unique).second; ++copy) unique = name + "~" + std::to_string(copy);
  return path_ / (unique + ".proof");
}

}  // namespace uncross
