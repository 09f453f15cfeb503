// Proves the crossing numbers of a core's subgraphs from the smallest up, each with the help of those before.
#pragma once

#include <memory>

#include "base/size.hpp"
#include "solver/lower/lemmas/catalogue.hpp"
#include "solver/lower/lemmas/lemma_library.hpp"
#include "solver/lower/search/search_prover.hpp"

namespace uncross {

// One lemma, which the schedule solves as a part of its own.
class Rung {
 public:
  virtual ~Rung() = default;

  // One slice. Returns the work done.
  virtual std::int64_t climb(std::int64_t work, bool all_threads, const Stop& stop) = 0;
  // The crossing number, once it is proven.
  [[nodiscard]] virtual std::optional<Cost> value() const = 0;
  [[nodiscard]] virtual SearchProver& search() const = 0;
};

// Gives the graph its first drawing and its quick bounds. The graph and this function outlive the rung.
using OpenLemma = std::function<std::unique_ptr<Rung>(const Graph&, int graph_in_proof, const Stop&)>;

class Ladder {
 public:
  // `core` is unweighted. It and `proof` outlive the ladder. Takes what it can from `library`.
  Ladder(const Graph& core, LemmaLibrary& library, Statements& proof, OpenLemma open, const Stop& stop);

  [[nodiscard]] bool is_climbed() const { return next_ + 1 == size_of(lemmas()); }
  [[nodiscard]] bool has_news() const { return has_news_; }
  // Frees the lemma at hand, which will be started over.
  void release() { rung_.reset(); }
  void run(std::int64_t work, const Stop& stop);

  // The copies of all lemmas in the core.
  [[nodiscard]] std::vector<Copy> take_news();

 private:
  [[nodiscard]] const std::vector<Lemma>& lemmas() const { return catalogue_.lemmas(); }
  void skip_known();

  const Graph& core_;
  Statements& proof_;
  OpenLemma open_;
  Catalogue catalogue_;
  int next_ = 0;
  std::unique_ptr<Rung> rung_;  // of lemma next_
  int in_proof_ = 0;
  bool has_news_ = false;
};

}  // namespace uncross
