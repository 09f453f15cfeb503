#include "uncross/export.hpp"

#include <fmt/core.h>

#include <stdexcept>

#include "base/size.hpp"
#include "graph/basics.hpp"
#include "graph/planarity.hpp"
#include "solver/lower/lemmas/copy_pool.hpp"
#include "solver/lower/search/published/root_program.hpp"
#include "solver/reduce/reduction.hpp"
#include "solver/schedule/crews.hpp"
#include "solver/validate.hpp"
#include "solver/whole_graph.hpp"

namespace uncross {
namespace {

// The bounds of the subgraphs that are proven before `stop`, if the graph is its own core.
std::vector<Copy> subgraph_bounds(const Graph& graph, const Options& options, const Stop& stop) {
  const std::vector<Core> cores = reduce(graph).cores;
  if (cores.size() != 1 || cores[0].graph.vertices != graph.vertices || !is_unweighted(graph)) return {};
  LemmaLibrary library({});
  Statements no_proof(nullptr);
  Catalogue catalogue(graph, library, no_proof, {.is_induced_only = true, .no_theorems = true});
  Ladder ladder(catalogue, no_proof, lemma_opener(no_proof, core_setup(options, stop)));
  while (!ladder.is_climbed() && !stop.reached()) ladder.run(kSlice, stop);
  return copy_pool(graph, catalogue.guests_of_core(), catalogue);
}

std::vector<std::string> legend(const SimpleGraph& simple, Method method) {
  std::vector<std::string> lines{
      "A relaxation of the crossing number, by uncross (model format 1). Its optimum is a lower bound."};
  if (method == Method::kOrdering) {
    lines.emplace_back("x_E_F: edges E and F cross. y_E_F_G: F and then G cross E, from its first vertex.");
  } else {
    lines.emplace_back("x_EsI_FsJ: segment I of edge E crosses segment J of edge F. Segment 0 is at the first vertex.");
  }
  for (EdgeId e = 0; e < simple.graph.edge_count(); ++e) {
    lines.push_back(fmt::format("edge {}: vertices {} and {}", simple.edge_in_input[e], simple.graph.edges[e].u,
                                simple.graph.edges[e].v));
  }
  return lines;
}

}  // namespace

ModelSize export_model(const Graph& graph, const Options& options, ModelFormat format,
                       const std::filesystem::path& path) {
  const Stop stop(options.time_limit, options.interrupt);
  validate(graph);
  validate(options);
  if (!is_published(options.method))
    throw std::invalid_argument("only the methods ordering and subdivision have a model to export");
  const SimpleGraph simple(graph);
  if (is_planar(simple.graph)) throw std::invalid_argument("the graph is planar, so its model has no rows");
  if (simple.graph.edge_count() > kMaxExactEdges) {
    throw std::invalid_argument(
        fmt::format("the graph has {} edges; the limit for a model is {}", simple.graph.edge_count(), kMaxExactEdges));
  }
  const Model model(simple.graph, false);
  if (!model.is_crossing(1)) throw std::invalid_argument("no two edges may cross, so the model has no columns");
  AtomicFile file(path);

  // The segments have to leave room for the best drawing.
  Incumbent incumbent(simple.graph);
  Target target(model, incumbent, false);
  constexpr double kDrawingSeconds = 4;
  const Stop drawing_stop(std::min(kDrawingSeconds, options.time_limit), options.interrupt);
  target.settle_for(saturating_sum(first_answer(graph, options, drawing_stop).upper_bound, 1));
  Problem problem{.model = model, .target = target, .incumbent = incumbent, .seed = options.seed};
  if (options.constraints.subgraphs) problem.copies = subgraph_bounds(simple.graph, options, stop.after_share(0.5));
  published::Program program = root_program(problem, published_settings(options, stop), simple.edge_in_input);
  program.comments = legend(simple, options.method);
  format == ModelFormat::kLp ? write_lp(program, file) : write_mps(program, file);
  return {size_of(program.columns), size_of(program.rows)};
}

}  // namespace uncross
