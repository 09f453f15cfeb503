// The prover that counts: from the smallest lemmas up to the core, and again whenever one of them has gained.
#pragma once

#include <vector>

#include "solver/lower/lemmas/catalogue.hpp"

namespace uncross {

class CountingProver : public Prover {
 public:
  // `catalogue` and `proof` outlive the prover.
  CountingProver(Catalogue& catalogue, Statements& proof, int graph_in_proof)
      : catalogue_(catalogue), proof_(proof), graph_in_proof_(graph_in_proof) {}

  [[nodiscard]] Demand demand() const override;
  [[nodiscard]] std::int64_t delay() const override { return kSlice; }
  void prove(Slice& slice) override;
  void conclude() override { best_.write(proof_, graph_in_proof_); }
  void abandon() override { has_given_up_ = true; }

  // When its bound is far behind another prover's, and no lemma is likely to change that.
  [[nodiscard]] bool has_given_up() const { return has_given_up_; }

 private:
  std::int64_t step(Cost rival);
  [[nodiscard]] bool has_news(const std::vector<Copy>& guests, int since) const;

  Catalogue& catalogue_;
  Statements& proof_;
  int graph_in_proof_;
  Argument best_;
  std::vector<int> counted_at_;  // for each lemma, the catalogue's revision then
  int core_counted_at_ = 0;
  int next_ = -1;      // in the catalogue's order; -1 for the core
  int swept_at_ = -1;  // the revision when the sweep began
  bool has_given_up_ = false;
};

}  // namespace uncross
