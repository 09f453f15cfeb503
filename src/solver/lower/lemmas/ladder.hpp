// Proves the crossing numbers of a catalogue's lemmas from the easiest up, each with the help of those before.
#pragma once

#include <memory>

#include "solver/lower/lemmas/catalogue.hpp"
#include "solver/lower/search/search_prover.hpp"

namespace uncross {

// One lemma, which the schedule solves as a part of its own.
class Rung {
 public:
  virtual ~Rung() = default;

  // One slice. Returns the work done.
  virtual std::int64_t climb(std::int64_t work, bool all_threads, const Stop& stop) = 0;
  [[nodiscard]] virtual std::pair<Cost, Cost> bounds() const = 0;
  // Has all steps written that its lower bound needs. No work may follow.
  virtual void finish() = 0;
  [[nodiscard]] virtual SearchProver& search() const = 0;
};

// Gives the graph its first drawing and its quick bounds. The graph and this function outlive the rung.
using OpenLemma = std::function<std::unique_ptr<Rung>(const Graph&, int graph_in_proof, const Stop&)>;

class Ladder {
 public:
  // `catalogue` and `proof` outlive the ladder.
  Ladder(Catalogue& catalogue, Statements& proof, OpenLemma open)
      : catalogue_(catalogue), proof_(proof), open_(std::move(open)) {}

  [[nodiscard]] bool is_climbed() const { return catalogue_.is_filled() && next_ == catalogue_.order().size(); }
  void run(std::int64_t work, const Stop& stop);
  // Ends the work on the lemma at hand, which keeps its bound and will be started over.
  void release();
  // The same, but what it has found is not trusted.
  void abandon() { rung_.reset(); }

 private:
  std::int64_t open(const Lemma& lemma, const Stop& stop);

  Catalogue& catalogue_;
  Statements& proof_;
  OpenLemma open_;
  std::size_t next_ = 0;        // in the catalogue's order
  std::unique_ptr<Rung> rung_;  // of that lemma
  int in_proof_ = 0;
  Theorems theorems_;  // that its rows rest on
};

}  // namespace uncross
