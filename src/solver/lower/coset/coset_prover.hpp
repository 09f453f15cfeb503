// Settles a small graph with few crossings by linear algebra modulo 2, with no LP and mostly with no heuristic.
#pragma once

#include "graph/incumbent.hpp"
#include "proof/statements.hpp"
#include "solver/lower/prover.hpp"

namespace uncross {

// The cheapest set of crossings with the right signature is a lower bound, and as a rule it can be drawn.
class CosetProver : public Prover {
 public:
  // `graph` is simple and connected.
  [[nodiscard]] static bool takes(const Graph& graph);

  // All but `graph_in_proof` outlive the prover.
  CosetProver(const Graph& graph, Incumbent& incumbent, Statements& proof, int graph_in_proof)
      : graph_(graph), incumbent_(incumbent), proof_(proof), graph_in_proof_(graph_in_proof) {}

  [[nodiscard]] Demand demand() const override { return Demand::kFirstCall; }
  void prove(Slice& slice) override;

 private:
  const Graph& graph_;
  Incumbent& incumbent_;
  Statements& proof_;
  int graph_in_proof_;
};

}  // namespace uncross
