#include "solver/lower/simultaneous/each_graph.hpp"

#include <algorithm>
#include <bit>

#include "base/size.hpp"
#include "graph/planarity.hpp"
#include "uncross/variants.hpp"

namespace uncross {

void EachGraphProver::list_non_planar_graphs() {
  SubgraphMaker maker(block_.graph);
  for (int i = 0; i < kMaxSimultaneousGraphs; ++i) {
    std::vector<EdgeId> edges;
    for (EdgeId e = 0; e < size_of(members_); ++e) {
      if ((members_[e] >> i & 1) != 0) edges.push_back(e);
    }
    const auto same =
        std::ranges::find_if(terms_, [&](const Term& term) { return term.subgraph.edge_in_parent == edges; });
    if (same != terms_.end()) {
      same->mask |= std::uint64_t{1} << i;
    } else if (Subgraph subgraph = maker.make(edges); !is_planar(subgraph.graph)) {
      terms_.push_back({std::uint64_t{1} << i, std::move(subgraph)});
    }
  }
}

void EachGraphProver::prove(Slice& slice) {
  list_non_planar_graphs();
  Cost sum = 0;
  for (int i = 0; i < size_of(terms_); ++i) {
    Term& term = terms_[i];
    PlainAnswer answer;
    if (solve_)
      answer =
          solve_(term.subgraph.graph, {.seconds = slice.stop.left() / (size_of(terms_) - i), .reported_to = &slice});
    if (answer.result.lower_bound > 1) {
      add_theorems(theorems_, answer.result.theorems);
      term.proof = std::move(answer.proof);
    }
    sum += std::max<Cost>(answer.result.lower_bound, 1) * std::popcount(term.mask);
  }
  raise_to(sum);
}

void EachGraphProver::conclude() {
  if (proof_.stream() == nullptr) return;
  for (Term& term : terms_) {
    const Subdivision whole = through(block_, as_subdivision(std::move(term.subgraph)));
    if (!term.proof.empty()) {
      proof_.part(whole, term.mask);
      proof_.include_frames(term.proof);
      continue;
    }
    const Subdivision obstruction = through(whole, kuratowski_subdivision(whole.graph));
    const std::vector<Edge>& edges = obstruction.graph.edges;
    Statements::Pairs apart;
    for (EdgeId f = 0; f < size_of(edges); ++f) {
      for (EdgeId e = 0; e < f; ++e) {
        if (!edges[e].has(edges[f].u) && !edges[e].has(edges[f].v)) apart.emplace_back(e, f);
      }
    }
    proof_.part(obstruction, term.mask);
    proof_.pack({apart});
  }
}

}  // namespace uncross
