// The prover for a core with many automorphisms: the root of its search, as the LP over orbits.
#pragma once

#include <memory>

#include "solver/lower/averaging/orbit_root.hpp"
#include "solver/lower/search/search_prover.hpp"

namespace uncross {

class SymmetryProver : public Prover {
 public:
  // It uses the lemmas that `search` has. `core`, `search` and `proof` outlive the prover.
  SymmetryProver(const Graph& core, const SearchProver& search, Statements& proof, int graph_in_proof,
                 std::uint64_t seed)
      : core_(core), search_(search), proof_(proof), graph_in_proof_(graph_in_proof), seed_(seed) {}

  [[nodiscard]] Demand demand() const override;
  [[nodiscard]] int slices_per_turn() const override;
  void prove(Slice& slice) override;
  void conclude() override { proof_.average(graph_in_proof_, best_); }
  void release() override;
  void abandon() override;

 private:
  std::int64_t step();

  const Graph& core_;
  const SearchProver& search_;
  Statements& proof_;
  int graph_in_proof_;
  std::uint64_t seed_;
  std::unique_ptr<OrbitRoot> root_;
  int restarts_ = 0;  // of the search, when its lemmas were taken
  int starts_ = 0;
  bool is_useless_ = false;
  Average best_;
  Cost best_bound_ = 0;
};

}  // namespace uncross
