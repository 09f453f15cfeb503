#include "solver/lower/minor/expansion_search.hpp"

#include <algorithm>
#include <utility>

#include "base/size.hpp"

namespace uncross {

void ExpansionSearch::prove(Slice& slice) {
  constexpr int kMostSearchedEdges = 1000;
  const auto [start, cost] = choose_start(slice);
  first_edges_ = start.attached();
  PlainAnswer first = solve_(start.graph(), {cost >= slice.enough ? std::optional(slice.enough) : std::nullopt,
                                             slice.stop.left(), false, &slice});
  keep({{{.proof = std::move(first.proof)}}, first.result.theorems}, first.result.lower_bound);
  while (part_.graph.edge_count() <= kMostSearchedEdges && slice.report()) {
    const Cost bound = slice.lower_bound() + 1;
    ExpansionRound round(bound, best_, solve_, draw_);
    std::optional<ExpansionCases> cases = round.run(start, first.result.upper_bound, rng_.next(), slice);
    tally_.nodes += round.nodes();
    if (!cases) return;
    keep(std::move(*cases), bound);
  }
}

void ExpansionSearch::keep(ExpansionCases cases, Cost bound) {
  theorems_ = cases.theorems;
  cases_ = std::move(cases);
  raise_to(bound);
}

// Climbs by giving one missing edge at a time the first turn.
std::pair<PartialExpansion, Cost> ExpansionSearch::choose_start(Slice& slice) {
  constexpr int kPatience = 4;  // trials without a gain, for each missing edge
  const Stop stop = slice.stop.after_share(0.3);
  const PartialExpansion empty(part_.graph, splittable_);
  std::vector<EdgeId> order = rng_.permutation(part_.graph.edge_count());
  PartialExpansion best = empty;
  best.attach_while_free(order);
  Cost most = 0;
  for (int idle = 0; most < slice.goal() && slice.report(); ++idle) {
    std::vector<EdgeId> missing = best.missing();
    if (idle >= kPatience * size_of(missing)) break;
    rng_.shuffle(missing);
    order = best.attached();
    rng_.shuffle(order);
    order.insert(order.begin(), missing.front());
    order.insert(order.end(), missing.begin() + 1, missing.end());
    PartialExpansion trial = empty;
    trial.attach_while_free(order);
    const Cost cost = draw_(trial.graph(), most - 1, rng_.next(), stop);
    if (stop.reached()) break;
    if (cost > most) idle = 0;
    if (cost >= most) best = std::move(trial);
    most = std::max(most, cost);
  }
  return {std::move(best), most};
}

void ExpansionSearch::conclude() {
  proof_.part(part_);
  for (const EdgeId e : first_edges_) proof_.attach(e);
  cases_.write(proof_);
}

}  // namespace uncross
