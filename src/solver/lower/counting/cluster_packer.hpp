// The prover that cites the two theorems for edge-disjoint complete and complete bipartite subgraphs of a large core.
#pragma once

#include <vector>

#include "proof/statements.hpp"
#include "solver/lower/counting/clusters.hpp"
#include "solver/lower/prover.hpp"

namespace uncross {

class ClusterPacker : public Prover {
 public:
  // `core` and `proof` outlive the prover.
  ClusterPacker(const Graph& core, Statements& proof, int graph_in_proof, std::uint64_t seed)
      : core_(core), proof_(proof), graph_in_proof_(graph_in_proof), seed_(seed) {}

  [[nodiscard]] Demand demand() const override { return Demand::kQuickCall; }
  void prove(Slice& slice) override;
  void conclude() override;

 private:
  const Graph& core_;
  Statements& proof_;
  int graph_in_proof_;
  std::uint64_t seed_;
  std::vector<Cluster> clusters_;
};

}  // namespace uncross
