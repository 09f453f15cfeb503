// The prover that routes a complete graph through a core. Its crossing number comes from the Harary-Hill theorem, or
// else by counting from a small complete graph that is solved first.
#pragma once

#include <optional>
#include <string>

#include "graph/incumbent.hpp"
#include "proof/statements.hpp"
#include "solver/lower/errand.hpp"
#include "solver/lower/prover.hpp"
#include "solver/lower/routing/planner.hpp"

namespace uncross {

class RoutingProver : public Prover {
 public:
  // With an empty `open` it uses the theorem. `core` is connected. It, `incumbent` and `proof` outlive the prover.
  RoutingProver(const Graph& core, const Incumbent& incumbent, Statements& proof, int graph_in_proof,
                std::uint64_t seed, OpenErrand open);

  [[nodiscard]] Demand demand() const override;
  [[nodiscard]] int slices_per_turn() const override { return 3; }
  void prove(Slice& slice) override;
  void conclude() override;
  void release() override { errand_.reset(); }
  void abandon() override;

 private:
  struct Base {
    int vertices = 0;
    Cost bound = 0;
    std::string proof;
  };

  [[nodiscard]] Cost complete_bound(int vertices) const;
  [[nodiscard]] bool wants_base() const;
  void work_on_base(Slice& slice);

  const Graph& core_;
  const Incumbent& incumbent_;
  Statements& proof_;
  int graph_in_proof_;
  std::uint64_t seed_;
  OpenErrand open_;
  std::optional<routing::Planner> planner_;
  Base base_;
  std::unique_ptr<Errand> errand_;  // for the next base
  int slices_ = 0;
  bool is_leading_ = true;
  bool is_abandoned_ = false;
};

}  // namespace uncross
