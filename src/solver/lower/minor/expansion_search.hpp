// The exact minor crossing number of a small graph: branch and bound over the trees that its vertices can become.
#pragma once

#include <functional>
#include <vector>

#include "base/rng.hpp"
#include "graph/best_expansion.hpp"
#include "solver/lower/plain_solver.hpp"

namespace uncross {

// It suffices to look at trees whose nodes have degree 3. They are built up an edge of the graph at a time, and the
// plain crossing number of the edges placed so far is a bound for them.
class ExpansionSearch : public Prover {
 public:
  // `graph` has no loops. It, `splittable` and `best` outlive the search.
  ExpansionSearch(const Graph& graph, const std::vector<bool>& splittable, BestExpansion& best, PlainSolver solve,
                  std::uint64_t seed)
      : graph_(graph), splittable_(splittable), best_(best), solve_(std::move(solve)), seed_(seed) {}

  [[nodiscard]] Demand demand() const override { return Demand::kLongCall; }
  // `best` gets the better expansions that it meets.
  void prove(Slice& slice) override;

 private:
  // Vertices and edges are numbered as in Expansion; only the edges of `placed` and the tree edges count.
  struct Partial {
    Graph graph;
    std::vector<VertexId> origin;
    std::vector<bool> placed;
  };

  [[nodiscard]] Partial random_start(Rng& rng) const;
  [[nodiscard]] Graph placed_part(const Partial& open) const;
  [[nodiscard]] std::vector<Partial> attach(const Partial& open, DartId dart) const;
  // Chooses the edges that need no choice of a tree, and raises the bound to their crossing number.
  Partial choose_start(Slice& slice);
  // True if every expansion that extends `open` is shown to need `bound` crossings.
  bool search(const Partial& open, Cost bound, Slice& slice);

  const Graph& graph_;
  const std::vector<bool>& splittable_;
  BestExpansion& best_;
  PlainSolver solve_;
  Theorems cited_;  // by the search for the next bound
  std::uint64_t seed_;
};

}  // namespace uncross
