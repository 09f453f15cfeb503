#include "exact/search.hpp"

#include <algorithm>
#include <utility>

#include "exact/rows/cycle_pool.hpp"
#include "graph/basics.hpp"

namespace uncross {
namespace {

constexpr int kCyclesPerEdge = 1;  // in the pool

// What a crossing typically costs, in the model's units.
double cost_scale(const Model& model, const Incumbent& incumbent) {
  const auto unit = static_cast<double>(model.unit());
  if (const std::int64_t crossings = incumbent.crossing_count(); crossings > 0) {
    return static_cast<double>(incumbent.cost()) / static_cast<double>(crossings) / unit;
  }
  const auto typical = static_cast<double>(typical_weight(model.graph()));
  return typical * typical / unit;
}

}  // namespace

Search::Search(const Graph& graph, Incumbent& incumbent, const Setup& setup)
    : model_(graph),
      incumbent_(incumbent),
      target_(model_, incumbent),
      setup_(setup),
      copies_(model_, setup.copies),
      solvers_(setup.threads),
      pool_(setup.pool_bytes) {
  Rng rng(setup.seed);
  cycles_ = short_cycles(model_, kCyclesPerEdge * graph.edge_count(), rng);
  auto root = std::make_unique<Node>(Node{.relaxation = Relaxation(model_, cost_scale(model_, incumbent))});
  rotations_ = std::make_unique<RotationSeparator>(root->relaxation);
  Recorder(setup.proof).root(*root, setup.graph_in_proof, target_.uses_parity());
  pool_.put(std::move(root));
}

void Search::run(int thread, const Pacer& pacer) {
  std::unique_ptr<NodeSolver>& solver = solvers_[thread];
  for (bool go_on = true; go_on && !pool_.is_exhausted();) {
    std::unique_ptr<Node> node = pool_.take();
    if (!node) {
      go_on = pacer(0, nullptr);
      continue;
    }
    if (!solver) {
      std::optional<Separation> separation;
      if (setup_.separate) separation.emplace(model_, cycles_, *rotations_, copies_, setup_.seed + thread);
      solver = std::make_unique<NodeSolver>(std::move(separation), target_, incumbent_, setup_.proof);
    }
    go_on = work_on(std::move(node), *solver, pacer);
    pool_.done();
  }
}

bool Search::work_on(std::unique_ptr<Node> node, NodeSolver& solver, const Pacer& pacer) {
  while (node->proven < target_.cutoff()) {
    const std::int64_t before = solver.work();
    const NodeSolver::Outcome outcome = solver.round(*node);
    const bool closed = outcome == NodeSolver::Outcome::kClosed;
    const bool go_on = pacer(solver.work() - before, closed ? nullptr : &node->relaxation);
    if (closed) return go_on;
    if (outcome == NodeSolver::Outcome::kBranch) {
      nodes_ += 2;
      pool_.put(std::make_unique<Node>(solver.split(*node)));
      pool_.put(std::move(node));
      return go_on;
    }
    if (!go_on) {
      if (!solver.settle(*node)) pool_.put(std::move(node));
      return false;
    }
  }
  return true;
}

Cost Search::lower_bound() const { return target_.proven_by(pool_.least_bound()); }

}  // namespace uncross
