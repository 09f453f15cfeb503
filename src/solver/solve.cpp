// The library's calls, which choose the kind of problem.
#include <algorithm>
#include <stdexcept>

#include "base/pace.hpp"
#include "base/size.hpp"
#include "solver/problems.hpp"
#include "solver/validate.hpp"
#include "solver/variants/bimodal.hpp"
#include "solver/variants/blocks.hpp"

namespace uncross {
namespace {

bool splits_into_trees(Variant variant) { return variant == Variant::kMinor || variant == Variant::kHypergraphTree; }
bool has_marks(Variant variant) { return splits_into_trees(variant) || variant == Variant::kHypergraphPoint; }

void require_no_minor_ilp(const Options& options) {
  if (options.method == Method::kMinorIlp)
    throw std::invalid_argument("the method minor-ilp is for the variants minor and hypergraph-tree");
}

void validate(const Instance& instance, const Options& options) {
  const Graph& graph = instance.graph;
  validate(graph, options);
  const auto require = [&](bool condition, const char* otherwise) {
    if (!condition) throw std::invalid_argument("the variant " + std::string(name_of(instance.variant)) + otherwise);
  };
  const bool simultaneous = instance.variant == Variant::kSimultaneous;
  if (!splits_into_trees(instance.variant)) require_no_minor_ilp(options);
  require(!writes_witness(options), " has no witness; the other methods write proofs");
  require(!has_marks(instance.variant) || size_of(instance.marked) == graph.vertices, " needs a mark for each vertex");
  require(!(splits_into_trees(instance.variant) || simultaneous) || is_unweighted(graph),
          " allows no weights or uncrossable edges");
  const auto is_in_range = [](std::uint64_t bits) { return bits > 0 && bits >> kMaxSimultaneousGraphs == 0; };
  require(!simultaneous ||
              (size_of(instance.members) == graph.edge_count() && std::ranges::all_of(instance.members, is_in_range)),
          " needs each edge to be in at least one of at most 62 graphs");
}

// Only a vertex of degree 4 or more gains by being split.
bool may_gain_by_trees(const Instance& instance) {
  const Lists darts = darts_by_tail(instance.graph);
  for (VertexId v = 0; v < instance.graph.vertices; ++v) {
    if (instance.marked[v] && darts.length(v) > 3) return true;
  }
  return false;
}

void open_proof(const Instance& instance, const Options& options, const VariantResult& answer, Statements& proof) {
  proof.input(instance.graph, options.vertex_names, name_of(instance.variant));
  if (has_marks(instance.variant)) proof.marked(instance.marked);
  if (splits_into_trees(instance.variant)) proof.expansion(instance.graph, answer.drawn, answer.origin);
  if (instance.variant == Variant::kSimultaneous) proof.members(instance.members);
}

VariantResult solve_blockwise(const Instance& instance, const Options& options) {
  const Stop stop(options.time_limit, options.interrupt);
  const Stop sooner = stop.earlier_by(pace::kToFinishAnEdge * instance.graph.edge_count());
  std::optional<ProofStream> stream;
  if (!options.proof.empty()) stream.emplace(options.proof);
  const bool simultaneous = instance.variant == Variant::kSimultaneous;
  const bool proves_lower_bound = options.method != Method::kMinorIlp;
  ProofStream parts;  // the proof starts with the drawn graph, so these have to wait
  Statements steps(stream && proves_lower_bound ? &parts : nullptr);
  VariantResult answer = simultaneous ? solve_simultaneous(instance.graph, instance.members, options, sooner, steps)
                                      : solve_minor(instance.graph, instance.marked, options, sooner, steps);
  answer.proves_lower_bound = proves_lower_bound || answer.result.lower_bound == 0;
  Result& result = answer.result;
  if (result.drawing)
    result.upper_bound = cost_of(answer.drawn, simultaneous ? Members(instance.members) : Members(), *result.drawing);
  if (result.lower_bound > result.upper_bound) throw std::logic_error("the bounds contradict each other");
  if (result.status() == Status::kBounds && options.method != Method::kHeuristic && !options.at_least &&
      !stop.has_deadline() && !stop.interrupted())
    result.notes.emplace_back("the exact search of this variant cannot close the gap on this graph");
  if (stream) {
    Statements proof(&*stream);
    open_proof(instance, options, answer, proof);
    stream->append_frames(parts.take_frames());
    if (result.drawing) proof.drawing(*result.drawing);
    proof.claim(proves_lower_bound ? result.lower_bound : 0, result.drawing ? result.upper_bound : kInfinite);
    result.proof_error = stream->commit(options.sync_proof || stop.elapsed() > pace::kWorthASync);
  }
  result.seconds = stop.elapsed();
  return answer;
}

}  // namespace

Result solve(const Graph& graph, const Options& options) {
  validate(graph, options);
  require_no_minor_ilp(options);
  if (writes_witness(options)) return solve_with_witness(graph, options);
  return solve_derived(graph, options, {[&](Statements& proof) { proof.input(graph, options.vertex_names); }});
}

VariantResult solve_variant(const Instance& instance, const Options& options) {
  if (instance.variant == Variant::kPlain) {
    Result result = solve(instance.graph, options);
    VariantResult answer = unsplit(instance.graph);
    answer.result = std::move(result);
    return answer;
  }
  validate(instance, options);
  if (instance.variant == Variant::kStraightLine) return solve_straight_line(instance, options);
  if (instance.variant == Variant::kSimultaneous || options.method == Method::kMinorIlp ||
      (splits_into_trees(instance.variant) && may_gain_by_trees(instance)))
    return solve_blockwise(instance, options);
  VariantResult answer =
      instance.variant == Variant::kBimodal ? split_by_direction(instance.graph) : unsplit(instance.graph);
  answer.result =
      solve_derived(answer.drawn, options, {[&](Statements& proof) { open_proof(instance, options, answer, proof); }});
  return answer;
}

}  // namespace uncross
