// A simultaneous drawing holds a drawing of each graph, so their crossing numbers add up to a bound.
#pragma once

#include <vector>

#include "graph/prices.hpp"
#include "solver/lower/plain_solver.hpp"

namespace uncross {

// Those of the union's graphs that need a crossing.
[[nodiscard]] std::vector<Graph> non_planar_graphs(const Graph& all, Members members);

class EachGraphProver : public Prover {
 public:
  EachGraphProver(std::vector<Graph> graphs, PlainSolver solve)
      : graphs_(std::move(graphs)), solve_(std::move(solve)) {}

  [[nodiscard]] Demand demand() const override { return Demand::kLongCall; }
  void prove(Slice& slice) override;

 private:
  std::vector<Graph> graphs_;
  PlainSolver solve_;
};

}  // namespace uncross
