#include "solver/lower/averaging/symmetry_prover.hpp"

#include <utility>

#include "solver/lower/search/parity/node.hpp"

namespace uncross {
namespace {

// Null once it has been split.
const Relaxation* root_of(const SearchProver& prover) {
  const Search* const search = prover.running();
  if (search == nullptr || search->nodes() > 1 || search->open_nodes().empty()) return nullptr;
  return &static_cast<const ParityNode&>(*search->open_nodes().front()).relaxation;
}

}  // namespace

Demand SymmetryProver::demand() const {
  const bool has_work = !root_ || !root_->has_stalled() || restarts_ < search_.restarts();
  return has_work && !is_useless_ ? Demand::kSpareSlices : Demand::kNothing;
}

int SymmetryProver::slices_per_turn() const {
  constexpr int kSlicesInTheLead = 4;
  return tally_.lower_bound > search_.tally().lower_bound ? kSlicesInTheLead : 1;
}

std::int64_t SymmetryProver::step() {
  if (root_->has_stalled()) return 1;
  const std::int64_t work = root_->round(root_of(search_));
  Average average;
  if (const Cost bound = root_->certify(average); bound > best_bound_) {
    root_->explain(average);
    best_ = std::move(average);
    best_bound_ = bound;
  }
  return work;
}

void SymmetryProver::prove(Slice& slice) {
  if (!root_) root_ = OrbitRoot::open(core_, seed_ + starts_);
  is_useless_ = !root_;
  if (is_useless_) return;
  if (std::exchange(restarts_, search_.restarts()) != search_.restarts()) root_->use(search_.copies());
  slice.on_each_thread([&](int thread) {  // the other threads draw
    while (slice.go_on(thread, thread == 0 ? step() : 0, nullptr) && (thread != 0 || !root_->has_stalled())) {
    }
  });
  raise_to(best_bound_);
  // The last few rows are a matter of luck, and come sooner from a new start.
  constexpr double kNearly = 0.96;
  constexpr int kMostStarts = 8;
  const bool is_near = static_cast<double>(tally_.lower_bound) >= kNearly * static_cast<double>(slice.goal());
  if (root_->has_stalled() && is_near && tally_.lower_bound >= search_.tally().lower_bound && ++starts_ < kMostStarts)
    release();
}

void SymmetryProver::release() {
  root_.reset();
  restarts_ = 0;
}

void SymmetryProver::abandon() {
  release();
  raise_to(best_bound_);
  is_useless_ = true;
}

}  // namespace uncross
