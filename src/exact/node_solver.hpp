// The cutting-plane loop on one node, a round at a time.
#pragma once

#include <cstdint>
#include <optional>

#include "exact/node.hpp"
#include "exact/recorder.hpp"
#include "exact/separation.hpp"
#include "exact/target.hpp"

namespace uncross {

// Each thread has its own. Bounds and fixings come from exact certificates alone; floats only steer.
class NodeSolver {
 public:
  enum class Outcome { kGoOn, kClosed, kBranch };

  NodeSolver(std::optional<Separation> separation, const Target& target, Incumbent& incumbent, ProofStream* proof)
      : separation_(std::move(separation)), target_(target), incumbent_(incumbent), recorder_(proof) {}

  // kClosed: the node has no drawing below the target. kBranch: call split() next.
  Outcome round(Node& node);
  // Makes `node` the case where the chosen variable is 1, and returns the other case.
  [[nodiscard]] Node split(Node& node);
  // Proves what the node's LP shows so far, before the node is set aside. True if that closes it.
  bool settle(Node& node);

  // In the units of Annealer::work().
  [[nodiscard]] std::int64_t work() const { return ((separation_ ? separation_->work() : 0) + lp_work_) / 8; }

 private:
  void certify(Node& node);
  bool apply_certificate(Node& node);
  [[nodiscard]] bool is_fixable(const ProximalLp& lp, VarId var) const;
  [[nodiscard]] bool is_worth_applying(const Node& node) const;
  [[nodiscard]] bool has_stalled(const Node& node) const;
  Outcome advance(Node& node);
  Outcome conclude(Node& node);
  Outcome settle_integral_point(Node& node);

  std::optional<Separation> separation_;
  const Target& target_;
  Incumbent& incumbent_;
  Recorder recorder_;
  Certificate certificate_;
  Cost cutoff_ = 0;  // for which the certificate was made
  Branch branch_;
  std::int64_t lp_work_ = 0;
};

}  // namespace uncross
