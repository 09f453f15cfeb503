// The graphs that can be drawn along a core, up to isomorphism: the candidates for lemmas, and what is known of each.
#pragma once

#include <deque>
#include <map>
#include <memory>
#include <vector>

#include "base/rng.hpp"
#include "solver/lower/counting/theorem_prover.hpp"
#include "solver/lower/lemmas/fact.hpp"
#include "solver/lower/lemmas/lemma_library.hpp"
#include "solver/lower/search/copy.hpp"

namespace uncross {

struct Lemma {
  [[nodiscard]] Cost bound() const { return fact ? fact->bound() : 0; }

  Graph graph;  // in canonical form
  std::optional<Citation> citation;
  bool is_own_core = false;
  std::vector<Copy> guests;    // in it. They name their lemmas by their places in the catalogue
  std::shared_ptr<Fact> fact;  // the best so far; may be null
  bool is_exact = false;       // its bound is the crossing number
  int learned_at = 0;          // the catalogue's revision when the fact came
};

class Catalogue {
 public:
  struct Setup {
    bool is_induced_only = false;  // no other guests are wanted
    bool no_theorems = false;
    std::uint64_t seed = 0;
  };

  // `core` is simple, and has at most kMaxExactEdges edges. It, `library` and `proof` outlive the catalogue.
  Catalogue(const Graph& core, LemmaLibrary& library, Statements& proof, Setup setup)
      : core_(core), library_(library), proof_(proof), setup_(setup), rng_(setup.seed) {}

  // Finds the lemmas, and takes what it can from the library. Returns the work done, which is 0 after the first call.
  std::int64_t fill(const Stop& stop);
  [[nodiscard]] bool is_filled() const { return !lemmas_.empty(); }

  [[nodiscard]] bool is_induced_only() const { return setup_.is_induced_only; }
  [[nodiscard]] const Graph& core() const { return core_; }
  [[nodiscard]] const std::vector<Copy>& guests_of_core() const { return guests_of_core_; }
  // Whether its induced subgraphs are all here, which takes a dense core that is small or has many twins.
  [[nodiscard]] bool has_all_subgraphs() const { return has_all_subgraphs_; }
  [[nodiscard]] int size() const { return static_cast<int>(lemmas_.size()); }
  [[nodiscard]] const Lemma& operator[](int lemma) const { return lemmas_[lemma]; }
  // The lemmas worth proving, from the easiest up. An unweighted core is not among them.
  [[nodiscard]] const std::vector<int>& order() const { return order_; }

  // Keeps the fact if its bound is higher, or as high with fewer theorems. For `in_proof`, see Fact.
  void learn(int lemma, Argument argument, int in_proof = 0);
  void mark_exact(int lemma) { lemmas_[lemma].is_exact = true; }
  // From now on the theorems also stand in for lemmas that could have been proven without them.
  void cite_all();
  // Rises with each fact.
  [[nodiscard]] int revision() const { return revision_; }

  // Writes what `copies` rest on, and gives them their numbers in the proof. Returns the theorems among that.
  Theorems state(std::vector<Copy>& copies);
  // Of all calls to state().
  [[nodiscard]] const Theorems& stated_theorems() const { return stated_theorems_; }

 private:
  bool adopt(Copy& copy, const Graph& host);
  void expand_from(int first, const Stop& stop);
  void find_guests(int lemma);
  void add_clusters(const Stop& stop);
  void cite(int lemma);
  void sort_lemmas();

  const Graph& core_;
  LemmaLibrary& library_;
  Statements& proof_;
  Setup setup_;
  Rng rng_;
  std::deque<Lemma> lemmas_;  // the first is the core without its weights
  std::map<Graph, int> index_of_;
  std::vector<Copy> guests_of_core_;
  std::vector<int> order_;
  bool has_all_subgraphs_ = false;
  bool cites_all_ = false;
  int revision_ = 0;
  std::int64_t work_ = 0;
  Theorems stated_theorems_;
};

}  // namespace uncross
