// Who works on what: the drawers and provers of a core.
#pragma once

#include "solver/lower/lemmas/lemma_prover.hpp"
#include "solver/lower/search/published/formulation.hpp"
#include "solver/schedule/part.hpp"

namespace uncross {

struct CoreSetup {
  Formulate formulate;  // empty for no search
  Search::Setup search;
  bool is_published = false;   // then bounds come from no other search, and the drawers have a longer start
  bool has_packing = true;     // of Kuratowski subdivisions
  bool is_whole_core = false;  // of the user's graph: then it also has pieces, routing and theorems
  bool no_theorems = false;
  LemmaLibrary* library = nullptr;  // null for no lemmas
};

constexpr bool is_published(Method method) { return method == Method::kOrdering || method == Method::kSubdivision; }
[[nodiscard]] published::Settings published_settings(const Options& options, const Stop& stop);
[[nodiscard]] CoreSetup core_setup(const Options& options, const Stop& stop);

// A simple, 2-connected graph of a plain problem.
class CorePart : public Part, public Rung {
 public:
  // All but `graph_in_proof` outlive the part.
  CorePart(const Graph& graph, Statements& proof, int graph_in_proof, const CoreSetup& setup);

  std::int64_t climb(std::int64_t work, bool all_threads, const Stop& stop) override {
    return advance(work, all_threads, stop);
  }
  [[nodiscard]] std::pair<Cost, Cost> bounds() const override { return {lower_bound(), upper_bound()}; }
  void finish() override {
    release();
    conclude();
  }
  [[nodiscard]] SearchProver& search() const override { return *search_; }
  [[nodiscard]] bool awaits_lemmas() const { return lemmas_ != nullptr && lemmas_->is_pending(); }

  // Missing if no drawing is known, or if the best one has too many crossings to list.
  [[nodiscard]] std::optional<Drawing> take_drawing() {
    return incumbent.cost() == upper_bound() ? incumbent.take() : std::nullopt;
  }

  const Graph& graph;
  Incumbent incumbent;

 private:
  void add_lemma_provers(Statements& proof, int graph_in_proof, const CoreSetup& setup);
  void add_spare_provers(Statements& proof, int graph_in_proof, const CoreSetup& setup);

  std::optional<Catalogue> catalogue_;
  SearchProver* search_ = nullptr;
  LemmaProver* lemmas_ = nullptr;
};

// Lemmas are solved as cores with this setup, but without lemmas of their own. `proof` outlives the function.
[[nodiscard]] OpenLemma lemma_opener(Statements& proof, CoreSetup setup);

}  // namespace uncross
