// The cutting-plane loop of the parity formulation.
#pragma once

#include <cstdint>
#include <optional>

#include "solver/lower/search/formulation.hpp"
#include "solver/lower/search/parity/node.hpp"
#include "solver/lower/search/parity/recorder.hpp"
#include "solver/lower/search/parity/separation.hpp"

namespace uncross {

class ParitySolver : public NodeSolver {
 public:
  ParitySolver(std::optional<Separation> separation, const Problem& problem)
      : separation_(std::move(separation)),
        target_(problem.target),
        incumbent_(problem.incumbent),
        recorder_(problem.proof),
        has_lemmas_(!problem.copies.empty()) {}

  Outcome round(Node& open) override;
  [[nodiscard]] std::unique_ptr<Node> split(Node& parent) override;
  bool settle(Node& open) override;
  [[nodiscard]] std::int64_t work() const override { return ((separation_ ? separation_->work() : 0) + lp_work_) / 8; }

 private:
  void certify(ParityNode& node);
  bool apply_certificate(ParityNode& node);
  [[nodiscard]] bool is_fixable(const ProximalLp& lp, VarId var) const;
  [[nodiscard]] bool is_worth_applying(const ParityNode& node) const;
  [[nodiscard]] bool has_long_rows(const ParityNode& node) const { return has_lemmas_ || !node.caps.empty(); }
  [[nodiscard]] bool has_stalled(const ParityNode& node) const;
  Outcome advance(ParityNode& node);
  Outcome conclude(ParityNode& node);
  Outcome settle_integral_point(ParityNode& node);
  [[nodiscard]] std::unique_ptr<Node> split_on_cap(ParityNode& node, Cap cap);

  std::optional<Separation> separation_;
  const Target& target_;
  Incumbent& incumbent_;
  Recorder recorder_;
  bool has_lemmas_;
  Certificate certificate_;
  Cost cutoff_ = 0;  // for which the certificate was made
  Branch branch_;
  std::int64_t lp_work_ = 0;
};

}  // namespace uncross
