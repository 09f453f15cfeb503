// The prover for a core that is complete or complete bipartite, by the two theorems of 2026.
#pragma once

#include <optional>

#include "proof/statements.hpp"
#include "solver/lower/prover.hpp"

namespace uncross {

// The crossing numbers of K_n and K_m,n, according to those theorems.
[[nodiscard]] Cost hill_number(int n);
[[nodiscard]] Cost zarankiewicz_number(int m, int n);

// A theorem, and the crossings that it says a graph needs.
struct Citation {
  const char* theorem = nullptr;
  Cost crossings = 0;
  bool is_beyond_search = false;  // no proof without the theorem is to be had within moments
};

// Requires a simple, connected graph. Linear time.
[[nodiscard]] std::optional<Citation> citation_for(const Graph& graph);

// It holds its bound back while others may reach it, so that a proof without the theorem is preferred.
class TheoremProver : public Prover {
 public:
  // `proof` outlives the prover.
  TheoremProver(const Graph& core, Citation citation, Statements& proof, int graph_in_proof);

  [[nodiscard]] Demand demand() const override { return Demand::kNothing; }
  void prove(Slice& /*slice*/) override {}
  void hurry(bool is_last_chance) override;
  void conclude() override { proof_.theorem(graph_in_proof_, citation_.theorem); }

 private:
  Citation citation_;
  Statements& proof_;
  int graph_in_proof_;
  Cost bound_ = 0;
  bool has_one_weight_ = false;
};

}  // namespace uncross
