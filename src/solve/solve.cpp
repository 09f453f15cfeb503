#include "uncross/solve.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <deque>
#include <map>
#include <stdexcept>

#include "base/size.hpp"
#include "reduce/lift.hpp"
#include "solve/core_solver.hpp"
#include "solve/ladder.hpp"
#include "solve/listing.hpp"
#include "solve/options.hpp"
#include "solve/run.hpp"
#include "solve/witness_run.hpp"

namespace uncross {
namespace {

constexpr int kTurnsPerOwnSlice = 6;  // while lemmas are being proven, the core's own search gets one turn of these
constexpr int kMostGraphsForLemmas = 50'000;  // in the proof: rows name a lemma in 16 bits
constexpr std::size_t kBytesOfALargeNode = std::size_t{2} << 20;
// What cannot be broken off after the reduction: a book drawing's cost and Euler's bound.
constexpr double kSecondsToStartAnEdge = 6e-7;

// One call of solve().
class Run {
 public:
  Run(const Graph& graph, const Options& options, ProofStream* proof)
      : graph_(graph),
        options_(options),
        stop_(options.time_limit, options.interrupt),
        heuristic_stop_(stop_.has_deadline() ? stop_ : Stop(kHeuristicSeconds, options.interrupt)),
        proof_(proof),
        library_(options.lemmas) {}

  Result finish(const std::function<void(Statements&)>& open) {
    open(proof_);
    try {
      reduction_ = reduce(graph_, stop_.earlier_by(kSecondsToStartAnEdge * graph_.edge_count() - kGraceSeconds));
    } catch (const Stopped&) {
      proof_.claim(0, kInfinite);
      return {.notes = {"there was no time to reduce the graph, so nothing is known"}, .seconds = stop_.elapsed()};
    }
    start_cores();
    for (int turn = 0; take_turns(turn); ++turn) {
    }
    const Progress last = progress();
    Result result{.lower_bound = last.lower_bound, .upper_bound = last.upper_bound, .nodes = last.nodes};
    if (result.lower_bound > result.upper_bound) throw std::logic_error("the bounds contradict each other");
    for (const CoreSolver& solver : solvers_) result.variables += solver.variables();
    add_notes(result);
    if (result.upper_bound != kInfinite) add_drawing(result);
    if (result.drawing) proof_.drawing(*result.drawing);
    proof_.claim(result.lower_bound, result.drawing ? result.upper_bound : kInfinite);
    result.seconds = stop_.elapsed();
    return result;
  }

  std::deque<CoreSolver>& split(int nodes) {
    nodes_wanted_ = nodes;
    proof_.input(graph_, options_.vertex_names);
    reduction_ = reduce(graph_, stop_.earlier_by(-kGraceSeconds));
    start_cores();
    for (int turn = 0; take_turns(turn); ++turn) {
    }
    return solvers_;
  }

 private:
  void start_cores() {
    const std::vector<Core>& cores = reduction_.cores;
    if (cores.empty()) return;
    setup_ = core_setup(options_, stop_);
    setup_.pool_bytes = std::max(setup_.pool_bytes / cores.size(), kBytesOfALargeNode * nodes_wanted_);
    for (const Core& core : cores) {
      const int number = proof_.piece(
          0, core.graph, core.vertex_in_input, [&](EdgeId e) -> const auto& { return core.bundles[e].flow; });
      solvers_.emplace_back(core.graph, proof_, number, setup_);
    }
    // Drawings come first, but leave some time for bounds.
    for (CoreSolver& solver : solvers_) solver.draw(stop_for(solver, 0.85));
    for (CoreSolver& solver : solvers_) {
      solver.bound_cheaply(stop_for(solver, 0.5));
      listing_seconds_ += seconds_to_list(solver.crossing_count());
    }
  }

  // Stops after `share` of the time that is left for this core.
  [[nodiscard]] Stop stop_for(const CoreSolver& solver, double share) const {
    const Stop stop = (solver.is_searched() ? stop_ : heuristic_stop_).earlier_by(listing_seconds_);
    return stop.has_deadline() ? stop.earlier_by((1 - share) * std::max(stop.remaining(), 0.0)) : stop;
  }

  // Gives each open core a slice of work. False if none needs more.
  bool take_turns(int turn) {
    Progress total = progress();
    bool worked = false;
    for (int i = 0; i < size_of(solvers_) && !is_decided(total); ++i) {
      CoreSolver& solver = solvers_[i];
      const Stop stop = stop_for(solver, 1);
      const bool content = !solver.is_searched() && !stop_.has_deadline() && solver.has_converged();
      if (solver.is_solved() || content || is_split(i, turn) || stop.reached()) continue;
      const Cost lower_of_others = total.lower_bound - solver.lower_bound();
      const Cost upper_of_others =
          total.upper_bound == kInfinite ? kInfinite : total.upper_bound - solver.upper_bound();
      if (const auto goal = options_.at_least) solver.set_goal(*goal - lower_of_others, *goal - upper_of_others);
      if (turn < 2 || !climb_ladder(i, turn, stop)) solver.run(turn == 0 ? kFirstSlice : kSlice, turn > 0, stop);
      total.lower_bound = saturating_sum(lower_of_others, solver.lower_bound());
      total.upper_bound = saturating_sum(upper_of_others, solver.upper_bound());
      worked = true;
      report();
    }
    return worked;
  }

  [[nodiscard]] bool is_split(int core, int turn) const {
    if (nodes_wanted_ == 0 || turn < 3 || solvers_[core].open_nodes() < nodes_wanted_) return false;
    return !ladders_.contains(core) || ladders_.at(core).is_used_up();
  }

  [[nodiscard]] bool is_decided(const Progress& total) const {
    const auto goal = options_.at_least;
    return total.lower_bound == kInfinite || (goal && (total.lower_bound >= *goal || total.upper_bound < *goal));
  }

  // A core that is not solved at once first gets lemmas. False if this turn is for its own search.
  bool climb_ladder(int core, int turn, const Stop& stop) {
    const Graph& graph = reduction_.cores[core].graph;
    if (setup_.published && !options_.constraints.subgraphs) return false;
    if (!solvers_[core].is_searched() || !is_unweighted(graph) || proof_.graphs() > kMostGraphsForLemmas) return false;
    Ladder& ladder = ladders_.try_emplace(core, graph, library_, proof_, setup_, stop).first->second;
    const bool climbs = !ladder.is_climbed() && turn % kTurnsPerOwnSlice != 1 && (turn > 2 || options_.lemmas.empty());
    if (climbs) {
      ladder.run(kSlice, stop);
    } else if (auto copies = ladder.take_news()) {
      solvers_[core].restart_with(std::move(*copies));
    }
    return climbs;
  }

  [[nodiscard]] Progress progress() const {
    Progress sum{.lower_bound = 0, .upper_bound = 0, .nodes = 0, .seconds = stop_.elapsed()};
    for (const CoreSolver& solver : solvers_) {
      sum.lower_bound = saturating_sum(sum.lower_bound, solver.lower_bound());
      sum.upper_bound = saturating_sum(sum.upper_bound, solver.upper_bound());
      sum.nodes += solver.nodes();
    }
    return sum;
  }

  void report() {
    if (!options_.on_progress || stop_.elapsed() < last_report_ + kSecondsBetweenReports) return;
    last_report_ = stop_.elapsed();
    options_.on_progress(progress());
  }

  void add_notes(Result& result) const {
    result.notes = library_.notes();
    if (result.status() != Status::kBounds) return;
    int largest = 0;
    for (int i = 0; i < size_of(solvers_); ++i) {
      if (!solvers_[i].is_solved()) largest = std::max(largest, reduction_.cores[i].graph.edge_count());
    }
    if (options_.method != Method::kHeuristic && largest > kMaxExactEdges) {
      result.notes.push_back(
          fmt::format("too big for the exact search (a non-planar core has {} edges; the limit is {}), so the lower "
                      "bound is a cheap one",
                      largest, kMaxExactEdges));
    }
    if (std::any_of(solvers_.begin(), solvers_.end(), [](const CoreSolver& solver) { return solver.has_given_up(); })) {
      result.notes.emplace_back(kGaveUp);
    }
    if (result.upper_bound == kInfinite)
      result.notes.emplace_back("no drawing that spares the uncrossable edges was found");
  }

  void add_drawing(Result& result) {
    std::vector<Drawing> drawings;
    std::int64_t crossings = 0;
    for (int i = 0; i < size_of(solvers_); ++i) {
      std::optional<Drawing> drawing = solvers_[i].take_drawing();
      if (!drawing) break;
      crossings += lifted_crossing_count(reduction_.cores[i], *drawing);
      drawings.push_back(std::move(*drawing));
    }
    // Time was set aside for the crossings of the cores, but not for those that bundles multiply them into.
    const double extra_seconds = seconds_to_list(crossings) - listing_seconds_;
    if (drawings.size() == solvers_.size() && crossings <= kMostListedCrossings &&
        extra_seconds <= std::max(stop_.remaining(), 0.0) + kGraceSeconds) {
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
  Stop heuristic_stop_;
  Statements proof_;
  LemmaLibrary library_;
  Reduction reduction_;
  CoreSolver::Setup setup_;
  std::map<int, Ladder> ladders_;  // by core
  std::deque<CoreSolver> solvers_;
  int nodes_wanted_ = 0;  // by split()
  double listing_seconds_ = 0;
  double last_report_ = 0;
};

}  // namespace

Result solve_derived(const Graph& graph, const Options& options, const std::function<void(Statements&)>& open) {
  std::optional<ProofStream> proof;
  if (!options.proof.empty()) proof.emplace(options.proof);
  Result result = Run(graph, options, proof ? &*proof : nullptr).finish(open);
  if (proof) result.proof_error = proof->commit();
  return result;
}

void solve_until_split(const Graph& graph, const Options& options, int nodes, ProofStream& proof,
                       const std::function<void(std::deque<CoreSolver>&)>& take) {
  take(Run(graph, options, &proof).split(nodes));
}

Result solve(const Graph& graph, const Options& options) {
  validate(graph, options);
  if (writes_witness(options)) return solve_with_witness(graph, options);
  return solve_derived(graph, options, [&](Statements& proof) { proof.input(graph, options.vertex_names); });
}

}  // namespace uncross
