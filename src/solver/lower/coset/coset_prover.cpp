#include "solver/lower/coset/coset_prover.hpp"

#include <algorithm>

#include "base/size.hpp"
#include "graph/planarization.hpp"
#include "solver/lower/coset/decoder.hpp"

namespace uncross {
namespace {

constexpr int kMostSetsTried = 4;

// Tries each order along the edges.
std::optional<Drawing> drawing_with(const Graph& graph, std::span<const Signatures::Pair> pairs) {
  Lists along = Lists::grouped(graph.edge_count(), 2 * size_of(pairs),
                               [&](int end) { return end % 2 == 0 ? pairs[end / 2].first : pairs[end / 2].second; });
  for (EdgeId e = 0; e < graph.edge_count(); ++e) {
    for (int& end : along[e]) end /= 2;
  }
  for (EdgeId e = 0; e < graph.edge_count();) {
    if (std::optional<Drawing> drawing = realize(graph, along)) return drawing;
    for (e = 0; e < graph.edge_count() && !std::ranges::next_permutation(along[e]).found;) ++e;
  }
  return std::nullopt;
}

}  // namespace

bool CosetProver::takes(const Graph& graph) {
  return graph.edge_count() <= kMostCosetEdges && graph.edge_count() - graph.vertices + 1 <= kMostCosetCycles;
}

void CosetProver::prove(Slice& slice) {
  if (slice.stop.reached()) return;
  Signatures signatures = signatures_of(graph_);
  if (signatures.target == 0) return;
  Decoder decoder(std::move(signatures));
  int sets = 0;
  int bound = 1;
  for (; bound < std::min<Cost>(kHighestCosetBound, slice.enough); ++bound) {
    decoder.list(bound, [&](std::span<const Signatures::Pair> pairs) {
      ++sets;
      return !incumbent_.offer(drawing_with(graph_, pairs)) && sets < kMostSetsTried;
    });
    if (sets > 0 || decoder.is_out_of_work()) break;
  }
  proof_.coset(graph_in_proof_, bound);
  raise_to(bound);
}

}  // namespace uncross
