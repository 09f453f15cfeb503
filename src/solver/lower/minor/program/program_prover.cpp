#include "solver/lower/minor/program/program_prover.hpp"

#include <algorithm>

#include "base/size.hpp"
#include "solver/lower/minor/program/tree_rows.hpp"

namespace uncross {

void ProgramProver::prove(Slice& slice) {
  using Status = tree_program::ZeroOneOutcome::Status;
  constexpr double kMostColumns = 100'000;
  while (slice.report()) {
    const int most = static_cast<int>(slice.lower_bound());
    const int segments = std::max(most, 1);
    if (tree_program::TreeModel::size_for(graph_, splittable_, segments) > kMostColumns) return;
    const tree_program::TreeModel model(graph_, splittable_, segments);
    tree_program::ZeroOneProgram program = model.program();
    program.separate = [&](std::span<const double> point) { return violated_rows(model, point, rng_); };
    const tree_program::ZeroOneOutcome outcome = solve_zero_one(program, most, [&] { return slice.report(); });
    tally_.nodes += outcome.nodes;
    tally_.variables = size_of(program.costs);
    if (outcome.status == Status::kFound) best_.offer(model.expansion_of(outcome.solution));
    if (outcome.status != Status::kNone) return;
    raise_to(most + 1);
  }
}

}  // namespace uncross
