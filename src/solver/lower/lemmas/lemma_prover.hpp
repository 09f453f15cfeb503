// The prover that climbs a ladder of lemmas for a core, and hands them to its search as rows.
#pragma once

#include "solver/lower/lemmas/counting_prover.hpp"
#include "solver/lower/lemmas/ladder.hpp"

namespace uncross {

class LemmaProver : public Prover {
 public:
  // `counting` is null if there is none. All but `open` outlive the prover.
  LemmaProver(Catalogue& catalogue, SearchProver& search, const CountingProver* counting, Statements& proof,
              OpenLemma open)
      : catalogue_(catalogue),
        search_(search),
        counting_(counting),
        proof_(proof),
        ladder_(catalogue, proof, std::move(open)) {}

  [[nodiscard]] Demand demand() const override;
  [[nodiscard]] int slices_per_turn() const override { return kSlicesPerTurn; }
  [[nodiscard]] std::int64_t delay() const override { return kSlice; }
  void prove(Slice& slice) override;
  void hurry(bool is_last_chance) override;
  void release() override { ladder_.release(); }
  void abandon() override { ladder_.abandon(); }
  [[nodiscard]] Theorems stated_theorems() const override { return catalogue_.stated_theorems(); }

  // Whether the search may still get more lemmas.
  [[nodiscard]] bool is_pending() const;

 private:
  static constexpr int kSlicesPerTurn = 5;

  [[nodiscard]] bool do_lemmas_matter() const;
  void hand_over(Cost rival);

  Catalogue& catalogue_;
  SearchProver& search_;
  const CountingProver* counting_;
  Statements& proof_;
  Ladder ladder_;
  int slices_ = 0;
  int handed_over_at_ = 0;  // the catalogue's revision
};

}  // namespace uncross
