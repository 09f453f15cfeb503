// Writing, reading and checking proofs in tests.
#pragma once

#include <filesystem>
#include <string>

#include "uncross/solve.hpp"

namespace uncross::test {

// A file name of its own, and the file removed afterwards.
class ScratchFile {
 public:
  ScratchFile();
  ScratchFile(const ScratchFile&) = delete;
  ScratchFile& operator=(const ScratchFile&) = delete;
  ~ScratchFile();
  std::filesystem::path path;
};

std::string bytes_of(const std::filesystem::path& path);
std::string unpacked(const std::string& proof);

// In the format of a proof.
std::string spelled(const Graph& graph);
std::string spelled(const Drawing& drawing);

// What the checker says: accepted(lower, upper), or why not.
std::string verdict(const std::string& proof, std::vector<std::string>* theorems = nullptr);
std::string accepted(Cost lower_bound, Cost upper_bound);

// Solves with a proof, and expects that the drawing is right and that the checker confirms both bounds and
// the theorems.
Result solve_and_check(const Graph& graph, Options options = {.threads = 1}, std::string* proof = nullptr);

}  // namespace uncross::test
