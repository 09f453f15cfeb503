// The prover that climbs a ladder of lemmas for a core, and hands them to its search as rows.
#pragma once

#include <optional>

#include "solver/lower/lemmas/ladder.hpp"

namespace uncross {

class LemmaProver : public Prover {
 public:
  // `core` is unweighted. All but `open` outlive the prover.
  LemmaProver(const Graph& core, SearchProver& search, LemmaLibrary& library, Statements& proof, OpenLemma open)
      : core_(core), search_(search), library_(library), proof_(proof), open_(std::move(open)) {}

  // After each restart the search has the next turn.
  [[nodiscard]] Demand demand() const override {
    return is_pending() && search_.running() != nullptr ? Demand::kSlices : Demand::kNothing;
  }
  [[nodiscard]] int slices_per_turn() const override { return kSlicesPerTurn; }

  void prove(Slice& slice) override {
    if (!ladder_) ladder_.emplace(core_, library_, proof_, open_, slice.stop);
    if (slices_ > 0 || !ladder_->has_news()) {  // what the library has may be all that is needed
      ladder_->run(slice.work, slice.stop);
      if (++slices_ % kSlicesPerTurn != 0 && !ladder_->is_climbed()) return;
    }
    if (ladder_->has_news() && !slice.stop.reached()) search_.restart_with(ladder_->take_news());
  }

  void release() override {
    if (ladder_) ladder_->release();
  }

  // Whether the search may still get more lemmas.
  [[nodiscard]] bool is_pending() const {
    constexpr int kMostGraphs = 50'000;  // in the proof: rows name a lemma in 16 bits
    return !(ladder_ && ladder_->is_climbed()) && proof_.graphs() <= kMostGraphs;
  }

 private:
  static constexpr int kSlicesPerTurn = 5;

  const Graph& core_;
  SearchProver& search_;
  LemmaLibrary& library_;
  Statements& proof_;
  OpenLemma open_;
  std::optional<Ladder> ladder_;
  int slices_ = 0;
};

}  // namespace uncross
