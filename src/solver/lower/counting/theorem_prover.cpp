#include "solver/lower/counting/theorem_prover.hpp"

#include <algorithm>

#include "graph/biclique.hpp"

namespace uncross {
namespace {

constexpr int kMostEdgesToCount = 200;  // within moments

Cost product_of_halves(Cost r) { return (r / 2) * ((r - 1) / 2); }

}  // namespace

Cost hill_number(int n) { return product_of_halves(n) * product_of_halves(n - 2) / 4; }
Cost zarankiewicz_number(int m, int n) { return product_of_halves(m) * product_of_halves(n); }

std::optional<Citation> citation_for(const Graph& graph) {
  const std::int64_t n = graph.vertices;
  const std::int64_t m = graph.edge_count();
  if (2 * m == n * (n - 1)) {
    const Cost crossings = hill_number(graph.vertices);
    return Citation{kHararyHill, crossings, crossings >= kMostProvenCrossings};
  }
  const std::optional<std::vector<bool>> sides = sides_of_biclique(graph);
  if (!sides) return std::nullopt;
  const auto side = static_cast<int>(std::count(sides->begin(), sides->end(), true));
  constexpr int kWidestCounted = 4;  // up to here, counting from K3,3 is exact
  const Cost crossings = zarankiewicz_number(side, graph.vertices - side);
  const bool is_counted = std::min(side, graph.vertices - side) <= kWidestCounted && m <= kMostEdgesToCount;
  return Citation{kZarankiewicz, crossings, crossings >= kMostProvenCrossings && !is_counted};
}

TheoremProver::TheoremProver(const Graph& core, Citation citation, Statements& proof, int graph_in_proof)
    : citation_(citation), proof_(proof), graph_in_proof_(graph_in_proof) {
  theorems_ = {citation.theorem};
  const auto [lightest, heaviest] = std::ranges::minmax(core.edges, {}, &Edge::weight);
  if (lightest.crossable()) bound_ = citation.crossings * lightest.weight * lightest.weight;
  has_one_weight_ = lightest.crossable() && lightest.weight == heaviest.weight;
}

void TheoremProver::hurry(bool is_last_chance) {
  if (is_last_chance || citation_.is_beyond_search) raise_to(bound_);
  tally_.is_exact = citation_.is_beyond_search && has_one_weight_;
}

}  // namespace uncross
