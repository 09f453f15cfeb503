// The prover for a small complete graph. It lists the rotation systems with too few crossings, a vertex at a time,
// until there are none (after Pan and Richter 2007).
#pragma once

#include <mutex>
#include <set>
#include <vector>

#include "proof/statements.hpp"
#include "solver/lower/extension/rotation_system.hpp"
#include "solver/lower/prover.hpp"

namespace uncross {

class ExtensionProver : public Prover {
 public:
  // Whether the graph, which is simple, is one for this prover.
  [[nodiscard]] static bool takes(const Graph& graph);

  // `proof` outlives the prover.
  ExtensionProver(const Graph& graph, Statements& proof, int graph_in_proof);

  [[nodiscard]] Demand demand() const override { return is_over_ ? Demand::kNothing : Demand::kSlices; }
  [[nodiscard]] int slices_per_turn() const override;
  void prove(Slice& slice) override;
  void conclude() override;
  void abandon() override { is_over_ = true; }

 private:
  std::int64_t extend_next();
  void end_level();

  Statements& proof_;
  int graph_in_proof_;
  int vertices_;
  Cost crossings_;  // that it sets out to prove
  Cost unit_;
  bool uses_parity_;
  std::vector<int> budgets_;  // by the number of vertices
  std::vector<RotationSystem> waiting_{RotationSystem()};
  std::set<RotationSystem> larger_;
  std::mutex mutex_;  // for those two
  int slices_ = 0;
  bool is_over_ = false;
};

}  // namespace uncross
