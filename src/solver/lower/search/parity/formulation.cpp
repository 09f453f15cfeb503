#include "solver/lower/search/parity/formulation.hpp"

#include <utility>

#include "graph/basics.hpp"
#include "solver/lower/search/parity/rows/cycle_pool.hpp"
#include "solver/lower/search/parity/saved_node.hpp"
#include "solver/lower/search/parity/solver.hpp"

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

class ParityFormulation : public Formulation {
 public:
  ParityFormulation(const Problem& problem, bool separate)
      : problem_(problem), separate_(separate), copies_(problem.model, problem.copies) {
    Rng rng(problem.seed);
    cycles_ = short_cycles(problem.model, kCyclesPerEdge * problem.model.graph().edge_count(), rng);
  }

  std::unique_ptr<Node> root(SearchNodeId id) override {
    auto node = new_node();
    node->id = id;
    node->may_cap = !problem_.is_saved;
    rotations_ = std::make_unique<RotationSeparator>(node->relaxation);
    return node;
  }

  [[nodiscard]] std::unique_ptr<NodeSolver> solver(int thread) const override {
    std::optional<Separation> separation;
    if (separate_) separation.emplace(problem_.model, cycles_, *rotations_, copies_, problem_.seed + thread);
    return std::make_unique<ParitySolver>(std::move(separation), problem_);
  }

  void save(const Node& node, ProofText& text) const override { save_node(static_cast<const ParityNode&>(node), text); }

  [[nodiscard]] std::unique_ptr<Node> restore(Numbers& numbers) const override {
    auto node = new_node();
    static_cast<void>(RotationSeparator(node->relaxation));  // gives it the root's lasting variables
    restore_node(numbers, *node);
    return node;
  }

 private:
  [[nodiscard]] std::unique_ptr<ParityNode> new_node() const {
    return std::make_unique<ParityNode>(Relaxation(problem_.model, cost_scale(problem_.model, problem_.incumbent)));
  }

  const Problem& problem_;
  bool separate_;
  CopySeparator copies_;
  Lists cycles_;
  std::unique_ptr<RotationSeparator> rotations_;
};

}  // namespace

Formulate parity_formulation(bool separate) {
  return [separate](const Problem& problem) { return std::make_unique<ParityFormulation>(problem, separate); };
}

}  // namespace uncross
