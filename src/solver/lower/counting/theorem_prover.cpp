#include "solver/lower/counting/theorem_prover.hpp"

#include <algorithm>

namespace uncross {
namespace {

Cost product_of_halves(Cost r) { return (r / 2) * ((r - 1) / 2); }

}  // namespace

Cost hill_number(int n) { return product_of_halves(n) * product_of_halves(n - 2) / 4; }
Cost zarankiewicz_number(int m, int n) { return product_of_halves(m) * product_of_halves(n); }

std::optional<Citation> citation_for(const Graph& graph) {
  const std::int64_t n = graph.vertices;
  const std::int64_t m = graph.edge_count();
  if (2 * m == n * (n - 1)) return Citation{kHararyHill, hill_number(graph.vertices)};
  if (4 * m > n * n) return std::nullopt;
  const auto side = static_cast<int>(std::ranges::count_if(graph.edges, [](const Edge& edge) { return edge.has(0); }));
  if (side * (n - side) != m) return std::nullopt;
  std::vector<bool> is_opposite(n, false);
  for (const Edge& edge : graph.edges) {
    if (edge.has(0)) is_opposite[edge.other(0)] = true;
  }
  if (std::ranges::any_of(graph.edges, [&](const Edge& edge) { return is_opposite[edge.u] == is_opposite[edge.v]; }))
    return std::nullopt;
  return Citation{kZarankiewicz, zarankiewicz_number(side, graph.vertices - side)};
}

TheoremProver::TheoremProver(const Graph& core, Citation citation, Statements& proof, int graph_in_proof)
    : citation_(citation), proof_(proof), graph_in_proof_(graph_in_proof) {
  theorems_ = {citation.theorem};
  const auto [lightest, heaviest] = std::ranges::minmax(core.edges, {}, &Edge::weight);
  if (lightest.crossable()) bound_ = citation.crossings * lightest.weight * lightest.weight;
  has_one_weight_ = lightest.crossable() && lightest.weight == heaviest.weight;
}

void TheoremProver::hurry(bool is_last_chance) {
  const bool is_beyond_search = citation_.crossings >= kMostProvenCrossings;
  if (is_last_chance || is_beyond_search) raise_to(bound_);
  tally_.is_exact = is_beyond_search && has_one_weight_;
}

}  // namespace uncross
