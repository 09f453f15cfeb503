#include "solver/lower/extension/extension_prover.hpp"

#include <algorithm>

#include "solver/lower/counting/theorem_prover.hpp"
#include "solver/lower/search/target.hpp"

namespace uncross {

bool ExtensionProver::takes(const Graph& graph) {
  constexpr int kFewestExtended = 7;  // Euler's bound settles smaller ones
  const int n = graph.vertices;
  const auto is_like_first = [&](const Edge& edge) { return edge.crossable() && edge.weight == graph.edges[0].weight; };
  return n >= kFewestExtended && n <= RotationSystem::kMostVertices && 2 * graph.edge_count() == n * (n - 1) &&
         std::ranges::all_of(graph.edges, is_like_first);
}

// Its aim is the count of Hill's drawing, and it gives up if a system has fewer.
ExtensionProver::ExtensionProver(const Graph& graph, Statements& proof, int graph_in_proof)
    : proof_(proof),
      graph_in_proof_(graph_in_proof),
      vertices_(graph.vertices),
      crossings_(hill_number(vertices_)),
      unit_(graph.edges[0].weight * graph.edges[0].weight),
      uses_parity_(kleitman_residue(graph) == crossings_ % 2),
      budgets_(vertices_ + 1, static_cast<int>(crossings_) - (uses_parity_ ? 2 : 1)) {
  // Each crossing is in n - 4 of the n systems with one vertex less.
  for (int n = vertices_; n > 4; --n) budgets_[n - 1] = budgets_[n] * (n - 4) / n;
}

int ExtensionProver::slices_per_turn() const {
  constexpr int kMostSlices = 50;  // no other prover is as good, but they give a bound meanwhile
  return std::min(1 + slices_ / 2, kMostSlices);
}

// Returns 0 if no system is waiting.
std::int64_t ExtensionProver::extend_next() {
  std::unique_lock lock(mutex_);
  if (waiting_.empty()) return 0;
  const RotationSystem system = waiting_.back();
  waiting_.pop_back();
  lock.unlock();
  std::vector<RotationSystem> found;
  const std::int64_t work = system.extend(budgets_[system.vertices + 1], found);
  lock.lock();
  larger_.insert(found.begin(), found.end());
  return work;
}

void ExtensionProver::end_level() {
  is_over_ = larger_.empty() || larger_.begin()->vertices == vertices_;
  if (larger_.empty()) raise_to(crossings_ * unit_);
  waiting_.assign(larger_.begin(), larger_.end());
  larger_.clear();
}

void ExtensionProver::prove(Slice& slice) {
  constexpr std::size_t kFewSystems = 100;  // which are not worth starting threads for
  ++slices_;
  const auto run = [&](int thread) {
    for (std::int64_t work = extend_next(); work > 0; work = extend_next()) {
      if (!slice.go_on(thread, work, nullptr)) return;
    }
  };
  do {
    waiting_.size() > kFewSystems ? slice.on_each_thread(run) : run(0);
    if (waiting_.empty()) end_level();
  } while (!is_over_ && slice.go_on(0, 1, nullptr));
}

void ExtensionProver::conclude() {
  proof_.extend(graph_in_proof_, budgets_.back() + 1);
  if (uses_parity_) proof_.parity(graph_in_proof_);
}

}  // namespace uncross
