// The kinds of problem. Each is cut into parts for the schedule, and put together again.
#pragma once

#include <deque>
#include <functional>

#include "solver/schedule/crews.hpp"
#include "uncross/variants.hpp"

namespace uncross {

struct Derivation {
  std::function<void(Statements&)> open;  // writes the start of the proof, after which the graph is number 0
  std::optional<Cost> upper_bound;        // if `open` has proven one: then the proof and the result get no drawing
  bool ends_when_converged = false;       // the heuristic, even before its time limit
};

// The arguments are valid, and ask for no witness.
[[nodiscard]] Result solve_derived(const Graph& graph, const Options& options, const Derivation& derivation);

// The same for the plain problem, with the proof in a stream, if that is not null.
[[nodiscard]] Result solve_into(const Graph& graph, const Options& options, ProofStream* proof);

[[nodiscard]] VariantResult solve_straight_line(const Instance& instance, const Options& options);

// Solves with the default method, without theorems, until every open core has its lemmas and `nodes` open nodes, or
// until it is stopped.
// Then `take` gets the cores in the order of reduce(). Core i is graph i + 1 of the proof, which has no drawing or
// claim. Throws Stopped if there is no time to reduce the graph.
void solve_until_split(const Graph& graph, const Options& options, int nodes, ProofStream& proof,
                       const std::function<void(std::deque<CorePart>&)>& take);

// The lower bound of the result is that of the witness, which goes to `options.proof`.
[[nodiscard]] Result solve_with_witness(const Graph& graph, const Options& options);

// These take an unweighted graph, and write the steps of their lower bound.
[[nodiscard]] VariantResult solve_minor(const Graph& graph, const std::vector<bool>& splittable, const Options& options,
                                        const Stop& stop, Statements& proof);
[[nodiscard]] VariantResult solve_simultaneous(const Graph& graph, Members members, const Options& options,
                                               const Stop& stop, Statements& proof);

}  // namespace uncross
