// A folder of earlier proofs, whose graphs may serve as lemmas.
#pragma once

#include <filesystem>
#include <map>
#include <string>
#include <vector>

#include "base/stop.hpp"
#include "graph/symmetry.hpp"
#include "proof/statements.hpp"

namespace uncross {

class LemmaLibrary {
 public:
  // No library if `folder` is empty. The folder is read when it is first needed.
  explicit LemmaLibrary(std::filesystem::path folder) : folder_(std::move(folder)) {}

  struct Supply {
    Cost bound = 0;  // 0 if there is none
    bool is_exact = false;
    int in_proof = 0;
  };

  // Looks for a proof of more than `known` about `canonical`, which uncross-verify accepts and which rests on no
  // theorem. Copies the best into `proof`, and states that graph with its bound.
  Supply supply(const Graph& canonical, Cost known, Statements& proof, const Stop& stop);

  // About the files that could not be used.
  [[nodiscard]] const std::vector<std::string>& notes() const { return notes_; }

 private:
  struct Entry {
    std::filesystem::path file;
    Permutation order;  // see CanonicalForm
  };

  void scan();

  std::filesystem::path folder_;
  bool scanned_ = false;
  std::multimap<Graph, Entry> entries_;  // by canonical form
  std::vector<std::string> notes_;
};

}  // namespace uncross
