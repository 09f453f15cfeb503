// Proves the crossing numbers of a core's subgraphs from the smallest up, each with the help of those before.
#pragma once

#include <memory>

#include "base/size.hpp"
#include "solve/catalogue.hpp"
#include "solve/core_solver.hpp"
#include "solve/lemma_library.hpp"

namespace uncross {

class Ladder {
 public:
  // `core` is unweighted. It and `proof` outlive the ladder. Takes what it can from `library`.
  Ladder(const Graph& core, LemmaLibrary& library, Statements& proof, CoreSolver::Setup setup, const Stop& stop);

  [[nodiscard]] bool is_climbed() const { return next_ + 1 == size_of(lemmas()); }
  [[nodiscard]] bool is_used_up() const { return is_climbed() && !has_news_; }
  void run(std::int64_t work, const Stop& stop);

  // The copies of lemmas in the core, if there is a new lemma since the last call.
  [[nodiscard]] std::optional<std::vector<Copy>> take_news();

 private:
  [[nodiscard]] const std::vector<Lemma>& lemmas() const { return catalogue_.lemmas(); }
  void skip_known();

  const Graph& core_;
  Statements& proof_;
  CoreSolver::Setup setup_;
  Catalogue catalogue_;
  int next_ = 0;
  std::unique_ptr<CoreSolver> solver_;  // of lemma next_
  int in_proof_ = 0;
  bool has_news_ = false;
};

}  // namespace uncross
