// The plain crossing number: reduce the graph, have the schedule solve its cores, and lift their drawings.
#include <fmt/core.h>

#include <algorithm>

#include "base/pace.hpp"
#include "base/size.hpp"
#include "solver/problems.hpp"
#include "solver/reduce/lift.hpp"
#include "solver/schedule/resources.hpp"
#include "solver/schedule/schedule.hpp"

namespace uncross {
namespace {

// One call of solve().
class Run {
 public:
  Run(const Graph& graph, const Options& options, ProofStream* proof)
      : graph_(graph),
        options_(options),
        stop_(options.time_limit, options.interrupt),
        proof_(proof),
        library_(options.lemmas),
        schedule_(options, stop_) {}

  Result finish(const Derivation& derivation) {
    derivation.open(proof_);
    try {
      reduction_ = reduce(graph_, stop_.earlier_by(pace::kToStartAnEdge * graph_.edge_count() - pace::kGrace));
    } catch (const Stopped&) {
      proof_.claim(0, derivation.upper_bound.value_or(kInfinite));
      if (derivation.upper_bound) return {.upper_bound = *derivation.upper_bound, .seconds = stop_.elapsed()};
      return {.notes = {"there was no time to reduce the graph, so nothing is known"}, .seconds = stop_.elapsed()};
    }
    start_cores(0);
    if (derivation.ends_when_converged) schedule_.end_when_converged();
    schedule_.finish();
    schedule_.conclude();
    Result result = schedule_.result();
    if (derivation.upper_bound) {
      result.upper_bound = *derivation.upper_bound;
      proof_.claim(result.lower_bound, result.upper_bound);
      return result;
    }
    add_notes(result);
    try {
      if (result.upper_bound != kInfinite) add_drawing(result);
    } catch (const std::bad_alloc&) {
      result.notes.emplace_back("the drawing is left out: there is too little memory to list its crossings");
    }
    if (result.drawing) proof_.drawing(*result.drawing);
    proof_.claim(result.lower_bound, result.drawing ? result.upper_bound : kInfinite);
    result.seconds = stop_.elapsed();
    return result;
  }

  std::deque<CorePart>& split(int nodes) {
    proof_.input(graph_, options_.vertex_names);
    reduction_ = reduce(graph_, stop_.earlier_by(-pace::kGrace));
    start_cores(nodes);
    schedule_.finish([&](int i) {
      const Search* const search = cores_[i].search().running();
      return cores_[i].slices() > 2 && !cores_[i].awaits_lemmas() && search != nullptr &&
             size_of(search->open_nodes()) >= nodes;
    });
    for (CorePart& core : cores_) core.conclude();
    return cores_;
  }

 private:
  void start_cores(int nodes_wanted) {
    if (reduction_.cores.empty()) return;
    setup_ = core_setup(options_, stop_);
    setup_.is_whole_core = !setup_.is_published;
    setup_.search.pool_bytes = pool_bytes(reduction_.cores.size(), nodes_wanted);
    setup_.search.is_saved = nodes_wanted > 0;
    if (!setup_.is_published || options_.constraints.subgraphs) setup_.library = &library_;
    for (const Core& core : reduction_.cores) {
      const int number = proof_.piece(
          0, core.graph, core.vertex_in_input, [&](EdgeId e) -> const auto& { return core.bundles[e].flow; });
      schedule_.add(cores_.emplace_back(core.graph, proof_, number, setup_));
    }
    schedule_.start();
  }

  void add_notes(Result& result) const {
    result.notes.insert(result.notes.end(), library_.notes().begin(), library_.notes().end());
    if (result.status() != Status::kBounds) return;
    int largest = 0;
    for (int i = 0; i < size_of(cores_); ++i) {
      if (!cores_[i].is_solved()) largest = std::max(largest, reduction_.cores[i].graph.edge_count());
    }
    if (options_.method != Method::kHeuristic && largest > kMaxExactEdges) {
      result.notes.push_back(
          fmt::format("too big for the exact search (a non-planar core has {} edges; the limit is {}), so the bounds "
                      "may never meet",
                      largest, kMaxExactEdges));
    }
    if (std::any_of(cores_.begin(), cores_.end(), [](const CorePart& core) { return core.search().has_given_up(); })) {
      result.notes.emplace_back(published::kGaveUp);
    }
    const bool has_rules = !std::ranges::all_of(graph_.edges, &Edge::crossable);
    if (result.upper_bound == kInfinite)
      result.notes.emplace_back(has_rules ? "no drawing that spares the uncrossable edges was found"
                                          : "no drawing was found");
  }

  void add_drawing(Result& result) {
    std::vector<Drawing> drawings;
    std::int64_t crossings = 0;
    for (int i = 0; i < size_of(cores_); ++i) {
      std::optional<Drawing> drawing = cores_[i].take_drawing();
      if (!drawing) break;
      crossings += lifted_crossing_count(reduction_.cores[i], *drawing);
      drawings.push_back(std::move(*drawing));
    }
    // Time was set aside for the crossings of the cores, but not for those that bundles multiply them into.
    const double extra_seconds = pace::to_list(crossings) - schedule_.listing_seconds();
    if (drawings.size() == cores_.size() && crossings <= kMostListedCrossings &&
        extra_seconds <= stop_.left() + pace::kGrace) {
      result.drawing = lift(graph_, reduction_, drawings);
    } else {
      result.notes.push_back(fmt::format(
          "the drawing is left out: it has more crossings than can be listed (within the time limit, and {} at most)",
          kMostListedCrossings));
    }
  }

  const Graph& graph_;
  const Options& options_;
  Stop stop_;
  Statements proof_;
  LemmaLibrary library_;
  Reduction reduction_;
  CoreSetup setup_;
  std::deque<CorePart> cores_;
  Schedule schedule_;
};

}  // namespace

Result solve_derived(const Graph& graph, const Options& options, const Derivation& derivation) {
  std::optional<ProofStream> proof;
  if (!options.proof.empty()) proof.emplace(options.proof);
  Result result = Run(graph, options, proof ? &*proof : nullptr).finish(derivation);
  if (proof) result.proof_error = proof->commit(options.sync_proof || result.seconds > pace::kWorthASync);
  return result;
}

Result solve_into(const Graph& graph, const Options& options, ProofStream* proof) {
  return Run(graph, options, proof).finish({[&](Statements& steps) { steps.input(graph, {}); }});
}

void solve_until_split(const Graph& graph, const Options& options, int nodes, ProofStream& proof,
                       const std::function<void(std::deque<CorePart>&)>& take) {
  Options own = options;
  own.no_theorems = true;
  take(Run(graph, own, &proof).split(nodes));
}

}  // namespace uncross
