// Algorithm 1 of Chimani and Wiedera (2016): the fastest method finds the drawing, and a homogeneous run the witness.
#include <fmt/core.h>

#include <algorithm>
#include <stdexcept>
#include <system_error>

#include "solver/lower/search/published/witness_file.hpp"
#include "solver/lower/search/published/witness_prover.hpp"
#include "solver/problems.hpp"
#include "solver/schedule/resources.hpp"
#include "solver/schedule/schedule.hpp"
#include "solver/whole_graph.hpp"

namespace uncross {

Result solve_with_witness(const Graph& graph, const Options& options) {
  const Stop stop(options.time_limit, options.interrupt);
  const Graph simple = SimpleGraph(graph).graph;
  if (!std::all_of(simple.edges.begin(), simple.edges.end(), [](const Edge& edge) { return edge.crossable(); })) {
    throw std::invalid_argument(
        "a witness, the proof of the method subdivision, cannot express uncrossable edges; the proofs of the method "
        "ordering can");
  }
  AtomicFile file(options.proof);
  Result result = first_answer(graph, options, stop);
  const Cost asked = options.at_least.value_or(result.upper_bound);
  const Cost goal = asked <= result.upper_bound && result.upper_bound != kInfinite ? asked : 0;
  Options until_goal = options;
  until_goal.at_least = goal;
  Part part(simple.edge_count(), thread_count(options), result.upper_bound);
  auto& prover = part.add<published::WitnessProver>(
      simple, published_settings(options, stop),
      Search::Setup{.threads = thread_count(options), .seed = options.seed, .enough = goal});
  Schedule schedule(until_goal, stop);
  schedule.add(part);
  schedule.finish();
  prover.release();
  const Result proven = schedule.result();
  result.lower_bound = proven.lower_bound;
  result.notes.insert(result.notes.end(), proven.notes.begin(), proven.notes.end());
  result.nodes = proven.nodes;
  result.variables = proven.variables;
  if (prover.has_given_up()) result.notes.emplace_back(published::kGaveUp);
  if (simple.edge_count() > kMaxExactEdges && result.lower_bound < goal) {
    result.notes.push_back(
        fmt::format("too big for a witness ({} edges; the limit is {}), so the lower bound is Euler's",
                    simple.edge_count(), kMaxExactEdges));
  }
  try {
    write_witness(simple, options.vertex_names, result.lower_bound, prover.best(), file);
  } catch (const std::system_error& error) {
    result.proof_error = error.what();
  }
  result.seconds = stop.elapsed();
  return result;
}

}  // namespace uncross
