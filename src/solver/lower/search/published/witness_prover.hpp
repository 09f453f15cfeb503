// The prover that makes homogeneous runs until their leaves are a witness (Chimani and Wiedera 2016).
#pragma once

#include <memory>
#include <optional>

#include "solver/lower/prover.hpp"
#include "solver/lower/search/published/formulation.hpp"
#include "solver/lower/search/published/witness.hpp"
#include "solver/lower/search/search.hpp"

namespace uncross::published {

class WitnessProver : public Prover {
 public:
  // `graph` is as Model requires, and outlives the prover. Of `setup`, the threads, the seed and what is enough count.
  WitnessProver(const Graph& graph, Settings settings, Search::Setup setup);

  [[nodiscard]] Demand demand() const override { return is_over_ ? Demand::kNothing : Demand::kSlices; }
  void prove(Slice& slice) override;
  // Ends the run at hand. Only then is the tally's bound that of a witness.
  void release() override;
  void abandon() override {
    search_.reset();
    tally_ = ended_;
  }

  // The leaves that show the bound, or null if it is the trivial one.
  [[nodiscard]] const Witness* best() const { return best_.get(); }
  [[nodiscard]] bool has_given_up() const { return has_given_up_; }

 private:
  const Graph& graph_;
  Settings settings_;
  Search::Setup setup_;
  std::vector<bool> expanded_;
  std::unique_ptr<Witness> witness_;
  std::optional<Incumbent> incumbent_;
  std::optional<Search> search_;
  std::unique_ptr<Witness> best_;
  Tally ended_;  // of the runs before this one
  bool is_over_ = false;
  bool has_given_up_ = false;
};

}  // namespace uncross::published
