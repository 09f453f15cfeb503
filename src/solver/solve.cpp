#include "uncross/solve.hpp"

#include "solver/plain.hpp"
#include "solver/validate.hpp"
#include "solver/witness.hpp"

namespace uncross {

Result solve(const Graph& graph, const Options& options) {
  validate(graph, options);
  if (writes_witness(options)) return solve_with_witness(graph, options);
  return solve_derived(graph, options, [&](Statements& proof) { proof.input(graph, options.vertex_names); });
}

}  // namespace uncross
