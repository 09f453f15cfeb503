#include "solver/lower/routing/routing_prover.hpp"

#include <utility>

#include "solver/lower/counting/theorem_prover.hpp"

namespace uncross {
namespace {

// An even complete graph gives no more than counting does from the odd one before it.
constexpr int kFirstBase = 7;
constexpr int kLastBase = 9;

Graph clique_of(int vertices) {
  Graph graph{.vertices = vertices};
  for (VertexId v = 0; v < vertices; ++v) {
    for (VertexId u = 0; u < v; ++u) graph.edges.push_back({u, v});
  }
  return graph;
}

}  // namespace

RoutingProver::RoutingProver(const Graph& core, const Incumbent& incumbent, Statements& proof, int graph_in_proof,
                             std::uint64_t seed, OpenErrand open)
    : core_(core),
      incumbent_(incumbent),
      proof_(proof),
      graph_in_proof_(graph_in_proof),
      seed_(seed),
      open_(std::move(open)) {
  if (!open_) theorems_ = {kHararyHill};
}

Demand RoutingProver::demand() const {
  const bool has_work = !is_abandoned_ && (!planner_ || !planner_->is_done() || wants_base());
  const bool is_worth_it = incumbent_.cost() == kInfinite || incumbent_.crossing_count() > kMostProvenCrossings;
  return has_work && is_worth_it ? Demand::kSpareSlices : Demand::kNothing;
}

bool RoutingProver::wants_base() const { return open_ && base_.vertices < kLastBase && is_leading_; }

void RoutingProver::prove(Slice& slice) {
  constexpr int kSlicesBeforeLastBase = 6;
  if (!planner_) planner_.emplace(core_, seed_, [this](int vertices) { return complete_bound(vertices); });
  const bool is_turn_of_base =
      base_.vertices == 0 || planner_->is_done() || (++slices_ > kSlicesBeforeLastBase && slices_ % 4 != 0);
  if (wants_base() && is_turn_of_base) {
    work_on_base(slice);
  } else {
    const Cost rival = slice.lower_bound();
    slice.on_each_thread([&](int thread) {  // the other threads draw
      while (slice.go_on(thread, thread == 0 ? planner_->step(rival) : 0, nullptr) &&
             (thread != 0 || !planner_->is_done())) {
      }
    });
  }
  raise_to(planner_->bound());
  is_leading_ = !planner_->is_done() || planner_->bound() > slice.lower_bound() / 2;
}

void RoutingProver::work_on_base(Slice& slice) {
  const int vertices = base_.vertices == 0 ? kFirstBase : kLastBase;
  if (!errand_) errand_ = open_(clique_of(vertices), slice.stop);
  slice.go_on(0, errand_->run(slice.work, slice.stop), nullptr);
  if (!errand_->is_settled()) return;
  base_ = {vertices, errand_->lower_bound(), errand_->finish()};
  errand_.reset();
  planner_->reappraise();
}

// Each crossing of K_n is in n - 4 of its n copies of K_n-1.
Cost RoutingProver::complete_bound(int vertices) const {
  if (!open_) return hill_number(vertices);
  Cost bound = base_.bound;
  for (int n = base_.vertices + 1; n <= vertices; ++n) bound += (4 * bound + n - 5) / (n - 4);
  return bound;
}

void RoutingProver::conclude() {
  proof_.route(graph_in_proof_, open_ ? std::optional(proof_.include_frames(base_.proof)) : std::nullopt,
               planner_->routing());
}

void RoutingProver::abandon() {
  release();
  is_abandoned_ = true;
}

}  // namespace uncross
