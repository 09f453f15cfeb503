#include "solve/witness_run.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <future>
#include <stdexcept>
#include <system_error>
#include <thread>

#include "published/witness_file.hpp"
#include "search/search.hpp"
#include "solve/options.hpp"
#include "solve/whole_graph.hpp"

namespace uncross {
namespace {

using published::Witness;

class WitnessRun {
 public:
  WitnessRun(const Graph& graph, const Options& options, const Stop& stop, Result& result)
      : graph_(graph), options_(options), stop_(stop), result_(result) {}

  // Raises the result's lower bound towards `goal`. Returns the leaves that show it, or null if it stays as it was.
  std::unique_ptr<Witness> reach(Cost goal) {
    std::unique_ptr<Witness> best;
    std::vector<bool> expanded(graph_.edges.size(), false);
    while (result_.lower_bound < goal && !stop_.reached()) {
      auto witness = std::make_unique<Witness>(expanded);
      const bool gave_up = search(*witness, goal);
      const std::optional<EdgeId> wanted = witness->wanted();
      if (const Cost claim = claim_of(*witness); claim > result_.lower_bound) {
        result_.lower_bound = claim;
        best = std::move(witness);
      }
      if (gave_up && !wanted) result_.notes.emplace_back(kGaveUp);
      if (!wanted) break;
      expanded[*wanted] = true;
    }
    return best;
  }

 private:
  // Returns whether the search gave up.
  bool search(Witness& witness, Cost goal) {
    published::Settings settings = published_settings(options_, stop_);
    settings.witness = &witness;
    settings.fixes_columns = false;
    const int threads = thread_count(options_);
    Incumbent incumbent(graph_);
    Search search(graph_, incumbent, formulation(settings),
                  {.threads = threads, .seed = options_.seed, .use_parity = false, .scaled = false, .enough = goal});
    while (search.lower_bound() < std::min(goal, incumbent.cost()) && !search.has_given_up() && !stop_.reached()) {
      run_slice(search, threads);
      if (options_.on_progress)
        options_.on_progress({std::max(result_.lower_bound, search.lower_bound()), result_.upper_bound,
                              result_.nodes + search.nodes(), stop_.elapsed()});
    }
    result_.nodes += search.nodes();
    result_.variables = std::max<std::int64_t>(result_.variables, search.variables());
    return search.has_given_up();
  }

  void run_slice(Search& search, int threads) const {
    std::atomic<std::int64_t> left = kSlice * threads;
    const Search::Pacer pacer = [&](std::int64_t work, const Node* /*node*/) {
      if (work == 0) std::this_thread::sleep_for(std::chrono::microseconds(200));
      return (left -= std::max<std::int64_t>(work, kSlice / 1000)) > 0 && !stop_.reached();
    };
    std::vector<std::future<void>> others;
    for (int thread = 1; thread < threads; ++thread)
      others.push_back(std::async(std::launch::async, [&, thread] { search.run(thread, pacer); }));
    search.run(0, pacer);
    for (std::future<void>& other : others) other.get();
  }

  const Graph& graph_;
  const Options& options_;
  const Stop& stop_;
  Result& result_;
};

}  // namespace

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
  result.lower_bound = published::trivial_bound(simple);
  result.nodes = result.variables = 0;
  std::unique_ptr<Witness> witness;
  if (simple.edge_count() <= kMaxExactEdges) {
    witness = WitnessRun(simple, options, stop, result).reach(goal);
  } else if (result.lower_bound < goal) {
    result.notes.push_back(
        fmt::format("too big for a witness ({} edges; the limit is {}), so the lower bound is Euler's",
                    simple.edge_count(), kMaxExactEdges));
  }
  if (result.lower_bound > result.upper_bound) throw std::logic_error("the bounds contradict each other");
  try {
    write_witness(simple, options.vertex_names, result.lower_bound, witness.get(), file);
  } catch (const std::system_error& error) {
    result.proof_error = error.what();
  }
  result.seconds = stop.elapsed();
  return result;
}

}  // namespace uncross
