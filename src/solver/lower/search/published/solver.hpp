// The cutting-plane loop of the published formulations.
#pragma once

#include <memory>
#include <vector>

#include "solver/lower/search/published/formulation.hpp"
#include "solver/lower/search/published/lp/simplex.hpp"
#include "solver/lower/search/published/proof_log.hpp"
#include "solver/lower/search/published/rows/kuratowski.hpp"

namespace uncross::published {

class Solver : public NodeSolver {
 public:
  // All but `thread` outlive the solver.
  Solver(const Problem& problem, const Settings& settings, const Encoding& encoding, int thread);

  Outcome round(Node& open) override;
  [[nodiscard]] std::unique_ptr<Node> split(Node& parent) override;
  bool settle(Node& open) override;
  [[nodiscard]] std::int64_t work() const override { return work_ + kuratowski_.work(); }

  [[nodiscard]] const std::deque<RowPointer>& pool() const { return kuratowski_.pool(); }

 private:
  Solution solve(LpNode& node, bool stop_early);
  void apply_certificate(LpNode& node);
  bool price(LpNode& node) const;
  bool extend(LpNode& node);
  [[nodiscard]] bool is_worth_applying(const LpNode& node) const;
  [[nodiscard]] bool has_stalled(const LpNode& node) const;
  bool choose_branch(const LpNode& node);

  const Problem& problem_;
  const Settings& settings_;
  const Encoding& encoding_;
  std::optional<ProofLog> proof_log_;
  Observer* observer_;  // may be null
  Rng rng_;
  Coefficients coefficients_;
  KuratowskiSeparator kuratowski_;
  std::vector<RowPointer> copies_;
  Certificate certificate_;
  Cost cutoff_ = 0;  // for which the certificate was made
  Branch branch_;
  std::int64_t work_ = 0;
};

}  // namespace uncross::published
