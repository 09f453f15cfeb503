#include "solver/validate.hpp"

#include <fmt/core.h>

#include <stdexcept>

#include "solver/schedule/crews.hpp"

namespace uncross {
namespace {

void validate_method(const Options& options) {
  const auto require = [](bool condition, const char* otherwise) {
    if (!condition) throw std::invalid_argument(otherwise);
  };
  const bool constrained = options.constraints != Constraints{};
  if (!is_published(options.method)) {
    require(!options.columns && !constrained, "columns and constraints are for the methods ordering and subdivision");
  } else if (options.method == Method::kOrdering) {
    require(options.columns != Columns::kAlgebraic && options.columns != Columns::kHomogeneous,
            "the columns of the method ordering are combinatorial or none");
  } else {
    require(options.lemmas.empty(), "the method subdivision cannot use a folder of lemmas");
    require(options.proof.empty() || options.columns.value_or(Columns::kHomogeneous) == Columns::kHomogeneous,
            "a witness, the proof of the method subdivision, needs homogeneous columns");
    require(options.proof.empty() || !constrained,
            "a witness, the proof of the method subdivision, cannot express constraints; the proofs of the method "
            "ordering can");
  }
}

}  // namespace

void validate(const Graph& graph) {
  if (graph.vertices < 0) throw std::invalid_argument("the number of vertices is negative");
  Weight total = 0;
  for (EdgeId e = 0; e < graph.edge_count(); ++e) {
    const Edge& edge = graph.edges[e];
    if (std::min(edge.u, edge.v) < 0 || std::max(edge.u, edge.v) >= graph.vertices) {
      throw std::invalid_argument(fmt::format("edge {} has an end that is not a vertex", e));
    }
    if (!edge.crossable()) continue;
    if (edge.weight < 1 || edge.weight > kMaxWeight) {
      throw std::invalid_argument(fmt::format("edge {} has weight {}, outside 1 to {}", e, edge.weight, kMaxWeight));
    }
    total += edge.weight;
  }
  if (total > kMaxTotalWeight)
    throw std::invalid_argument(fmt::format("the weights sum to more than {}", kMaxTotalWeight));
}

void validate(const Options& options) {
  if (!(options.time_limit >= 0)) throw std::invalid_argument("the time limit is not 0 or more");
  if (options.at_least && (*options.at_least < 0 || *options.at_least > kInfinite / 2))
    throw std::invalid_argument("at_least is out of range");
  if (options.threads < 0 || options.threads > kMaxThreads) {
    throw std::invalid_argument(fmt::format("the number of threads is outside 0 to {}", kMaxThreads));
  }
  if (options.memory_limit < 0) throw std::invalid_argument("the memory limit is negative");
  validate_method(options);
}

void validate(const Graph& graph, const Options& options) {
  validate(graph);
  validate(options);
  if (!options.vertex_names.empty() && std::ssize(options.vertex_names) != graph.vertices) {
    throw std::invalid_argument("there is not one name per vertex");
  }
}

}  // namespace uncross
