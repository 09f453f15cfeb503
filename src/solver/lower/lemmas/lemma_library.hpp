// A folder of earlier proofs, whose graphs may serve as lemmas.
#pragma once

#include <filesystem>
#include <map>
#include <string>
#include <vector>

#include "proof/statements.hpp"
#include "solver/lower/lemmas/catalogue.hpp"

namespace uncross {

class LemmaLibrary {
 public:
  // No library if `folder` is empty. The folder is read when it is first needed.
  explicit LemmaLibrary(std::filesystem::path folder) : folder_(std::move(folder)) {}

  // If a proof about the lemma's graph is accepted by uncross-verify and rests on no theorem, copies it into `proof`,
  // gives the lemma its bound, and returns true.
  bool supply(Lemma& lemma, Statements& proof, const Stop& stop);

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
