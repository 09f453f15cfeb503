// The variants that are solved block by block.
#include <algorithm>
#include <deque>

#include "base/size.hpp"
#include "solver/problems.hpp"
#include "solver/schedule/resources.hpp"
#include "solver/schedule/schedule.hpp"
#include "solver/schedule/variant_crews.hpp"
#include "solver/variants/blocks.hpp"
#include "solver/variants/chains.hpp"

namespace uncross {
namespace {

PlainSolver plain_solver(const Options& options, bool writes_proof) {
  if (options.method == Method::kHeuristic) return {};
  return [&options, writes_proof](const Graph& graph, const PlainTask& task) {
    Options own{.time_limit = task.seconds,
                .threads = task.has_one_thread ? 1 : options.threads,
                .seed = options.seed,
                .method = options.method,
                .at_least = task.at_least,
                .interrupt = options.interrupt,
                .columns = options.columns,
                .constraints = options.constraints,
                .memory_limit = options.memory_limit,
                .no_theorems = options.no_theorems};
    if (task.reported_to != nullptr) own.on_progress = [&](const Progress&) { task.reported_to->report(); };
    ProofStream proof;
    Result result = solve_into(graph, own, writes_proof ? &proof : nullptr);
    return PlainAnswer{std::move(result), proof.take_frames()};
  };
}

struct MinorBlock {
  MinorBlock(Subgraph subgraph, const std::vector<bool>& marked, const VariantSetup& setup)
      : chains(subgraph),
        block(as_subdivision(std::move(subgraph))),
        part(chains.graph().edge_count(), thread_count(setup.options)) {
    for (VertexId v = 0; v < chains.graph().vertices; ++v) splittable.push_back(marked[chains.vertex_in_input(v)]);
    add_minor_crew(part, block, chains.in_input(), splittable, best, setup);
  }

  // Returns the number of crossings.
  int lift(int first_crossing, Expansion& whole, CrossingLists& along) const {
    chains.lift(best.get(), first_crossing, whole, along);
    return best.get().crossings();
  }

  Chains chains;
  Subdivision block;
  std::vector<bool> splittable;
  BestExpansion best;
  Part part;
};

struct SimultaneousBlock {
  SimultaneousBlock(Subgraph subgraph, Members all, const VariantSetup& setup)
      : block(as_subdivision(std::move(subgraph))),
        members(block.graph.edges.size()),
        incumbent(block.graph, members),
        part(block.graph.edge_count(), thread_count(setup.options)) {
    std::ranges::transform(block.paths.items(), members.begin(), [&](DartId dart) { return all[edge_of(dart)]; });
    add_simultaneous_crew(part, block, incumbent, setup);
  }

  // Returns the number of crossings, free ones included.
  int lift(int first_crossing, Expansion& /*whole*/, CrossingLists& along) {
    const Drawing drawing = incumbent.take().value();
    for (EdgeId e = 0; e < part.edges(); ++e) {
      for (const int crossing : drawing.along[e])
        along[edge_of(block.paths[e][0])].push_back(first_crossing + crossing);
    }
    return size_of(drawing.crossings);
  }

  Subdivision block;
  std::vector<std::uint64_t> members;
  Incumbent incumbent;
  Part part;
};

// For when time ran out: what the plain heuristic finds until `stop`, which is at worst a book drawing.
void draw_plainly(const Options& options, const Stop& stop, VariantResult& answer) {
  Result plain = solve(answer.drawn, {.time_limit = stop.has_deadline() ? stop.left() : 0,
                                      .threads = options.threads,
                                      .seed = options.seed,
                                      .method = Method::kHeuristic,
                                      .interrupt = options.interrupt});
  answer.result.drawing = std::move(plain.drawing);
  answer.result.notes.emplace_back(answer.result.drawing ? "there was time only for a plain drawing"
                                                         : "there was no time for a drawing");
}

template <class Block, class Marks>
VariantResult solve_blocks(const Graph& graph, const Marks& marks, const Options& options, const Stop& stop,
                           Statements& proof) {
  const VariantSetup setup{options, proof, plain_solver(options, proof.stream() != nullptr)};
  std::vector<Subgraph> subgraphs = non_planar_blocks(graph);
  std::deque<Block> blocks;
  std::vector<Part*> parts;
  parts.reserve(subgraphs.size());
  for (Subgraph& subgraph : subgraphs) parts.push_back(&blocks.emplace_back(std::move(subgraph), marks, setup).part);
  std::ranges::stable_sort(parts, {}, &Part::edges);
  Schedule schedule(options, stop);
  for (Part* const part : parts) schedule.add(*part);
  schedule.start();
  if (schedule.result().upper_bound != kInfinite) schedule.finish();
  schedule.conclude();
  VariantResult answer = unsplit(graph);
  answer.result = schedule.result();
  if (answer.result.upper_bound == kInfinite) {
    draw_plainly(options, stop, answer);
    return answer;
  }
  Expansion whole{std::move(answer.drawn), std::move(answer.origin)};
  CrossingLists along(graph.edges.size());
  int crossings = 0;
  for (Block& block : blocks) crossings += block.lift(crossings, whole, along);
  answer.result.drawing = glued_drawing(whole.graph, along);
  answer.drawn = std::move(whole.graph);
  answer.origin = std::move(whole.origin);
  return answer;
}

}  // namespace

VariantResult solve_minor(const Graph& graph, const std::vector<bool>& splittable, const Options& options,
                          const Stop& stop, Statements& proof) {
  return solve_blocks<MinorBlock>(graph, splittable, options, stop, proof);
}

VariantResult solve_simultaneous(const Graph& graph, Members members, const Options& options, const Stop& stop,
                                 Statements& proof) {
  return solve_blocks<SimultaneousBlock>(graph, members, options, stop, proof);
}

}  // namespace uncross
