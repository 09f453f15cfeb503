#include "solver/lower/search/search.hpp"

#include <algorithm>
#include <limits>
#include <utility>

namespace uncross {

Search::Search(const Graph& graph, Incumbent& incumbent, const Formulate& formulate, const Setup& setup)
    : model_(graph, setup.scaled),
      target_(model_, incumbent, setup.use_kleitman),
      problem_{model_, target_, incumbent, setup.proof, setup.copies, setup.seed, setup.is_saved},
      workers_(setup.threads),
      pool_(setup.pool_bytes) {
  target_.settle_for(setup.enough);
  formulation_ = formulate(problem_);
  SearchNodeId root = 0;
  if (setup.resumed != nullptr) {
    static_cast<void>(formulation_->root(root));
    for (int left = setup.resumed->count(); left > 0; --left) pool_.put(formulation_->restore(*setup.resumed));
    return;
  }
  if (setup.proof != nullptr) {
    root = setup.proof->new_node();
    ProofText text;
    if (target_.uses_kleitman()) text.word("parity").number(setup.graph_in_proof).end_line();
    setup.proof->append(text.word("search").number(setup.graph_in_proof).number(root).end_line());
  }
  pool_.put(formulation_->root(root));
}

void Search::run(int thread, const Pacer& pacer) {
  Worker& worker = workers_[thread];
  for (bool go_on = true; go_on && !has_given_up_ && !pool_.is_exhausted();) {
    std::unique_ptr<Node> node = pool_.take();
    if (!node) {
      go_on = pacer(0, nullptr);
      continue;
    }
    if (!worker.solver) worker.solver = formulation_->solver(thread);
    go_on = work_on(std::move(node), worker, pacer);
    pool_.done();
  }
}

bool Search::work_on(std::unique_ptr<Node> node, Worker& worker, const Pacer& pacer) {
  NodeSolver& solver = *worker.solver;
  while (node->proven < target_.cutoff()) {
    const std::int64_t before = solver.work();
    const NodeSolver::Outcome outcome = solver.round(*node);
    worker.most_variables = std::max(worker.most_variables, node->variables());
    const bool closed = outcome == NodeSolver::Outcome::kClosed;
    const bool go_on = pacer(solver.work() - before, closed ? nullptr : node.get());
    if (closed) return go_on;
    if (outcome == NodeSolver::Outcome::kBranch) {
      nodes_ += 2;
      std::unique_ptr<Node> sibling = solver.split(*node);
      pool_.put(std::move(node));  // it ends sooner as a rule, so taking it first keeps the pool small
      pool_.put(std::move(sibling));
      return go_on;
    }
    if (outcome == NodeSolver::Outcome::kGiveUp) has_given_up_ = true;
    if (!go_on || has_given_up_) {
      if (!solver.settle(*node)) pool_.put(std::move(node));
      return false;
    }
  }
  return true;
}

int Search::variables() const {
  int most = 0;
  for (const Worker& worker : workers_) most = std::max(most, worker.most_variables);
  return most;
}

double Search::shortfall(std::span<const Copy> copies) const {
  if (open_nodes().empty()) return std::numeric_limits<double>::infinity();
  const Node& node = **std::ranges::min_element(open_nodes(), {}, [](const auto& open) { return open->estimate; });
  double most = 0;
  for (const Copy& copy : copies) {
    double missing = copy.crossings;
    for (const Literal lit : literals_of(copy, model_)) missing -= node.value_of(var_of(lit));
    most = std::max(most, missing);
  }
  return most;
}

Cost Search::lower_bound() const { return target_.proven_by(pool_.least_bound()); }

}  // namespace uncross
