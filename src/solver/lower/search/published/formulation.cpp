#include "solver/lower/search/published/formulation.hpp"

#include "solver/lower/search/published/ordering.hpp"
#include "solver/lower/search/published/rows/symmetry.hpp"
#include "solver/lower/search/published/solver.hpp"
#include "solver/lower/search/published/subdivision.hpp"

namespace uncross::published {
namespace {

class Published : public Formulation {
 public:
  Published(const Problem& problem, const Settings& settings)
      : problem_(problem), settings_(settings), encoding_(encoding_for(problem, settings)) {}

  // A root without columns makes the solver give up.
  std::unique_ptr<Node> root(SearchNodeId id) override {
    auto node = std::make_unique<LpNode>(problem_.model);
    if (!encoding_->start(*node)) node = std::make_unique<LpNode>(problem_.model);
    node->id = id;
    if (settings_.constraints.symmetry != Symmetry::kNone) break_symmetry(*node);
    return node;
  }

  [[nodiscard]] std::unique_ptr<NodeSolver> solver(int thread) const override {
    return std::make_unique<Solver>(problem_, settings_, *encoding_, thread);
  }

 private:
  void break_symmetry(LpNode& root) const {
    const Symmetry kind = settings_.constraints.symmetry;
    const std::vector<std::vector<VertexId>> classes = swappable_classes(problem_.model.graph());
    if (classes.empty()) return;
    if (problem_.proof != nullptr) ProofLog(*problem_.proof).sort(root.id, kind == Symmetry::kEdges, classes);
    for (Row& row : symmetry_rows(problem_.model.graph(), classes, kind)) {
      root.rows.push_back({std::make_shared<const Row>(std::move(row))});
      ++root.assumed_rows;
    }
  }

  const Problem& problem_;
  Settings settings_;
  std::unique_ptr<Encoding> encoding_;
};

}  // namespace

std::unique_ptr<Encoding> encoding_for(const Problem& problem, const Settings& settings) {
  if (settings.method == Method::kOrdering) return ordering_encoding(settings.columns);
  return subdivision_encoding(problem.model, settings.columns, problem.target.cutoff(), settings.witness);
}

Formulate formulation(const Settings& settings) {
  return [settings](const Problem& problem) { return std::make_unique<Published>(problem, settings); };
}

}  // namespace uncross::published
