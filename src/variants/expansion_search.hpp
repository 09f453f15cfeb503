// The exact minor crossing number of a small graph: branch and bound over the trees that its vertices can become.
#pragma once

#include <functional>
#include <vector>

#include "base/rng.hpp"
#include "heuristic/minor/best_expansion.hpp"
#include "variants/part.hpp"

namespace uncross {

// It suffices to look at trees whose nodes have degree 3. They are built up an edge of the graph at a time, and the
// plain crossing number of the edges placed so far bounds a case.
class ExpansionSearch {
 public:
  // `graph` has no loops. All outlive the search.
  ExpansionSearch(const Graph& graph, const std::vector<bool>& splittable, BestExpansion& best,
                  const Allowance& allowance);

  // Chooses the edges that need no choice of a tree. Returns a bound on their crossing number.
  Cost choose_start();
  // True if every expansion is shown to need `bound` crossings. If one needs fewer, `best` gets it.
  bool proves(Cost bound);

  [[nodiscard]] std::int64_t nodes() const { return nodes_; }

 private:
  // Vertices and edges are numbered as in Expansion; only the edges of `placed` and the tree edges count.
  struct Case {
    Graph graph;
    std::vector<VertexId> origin;
    std::vector<bool> placed;
  };

  [[nodiscard]] Case random_start(Rng& rng) const;
  [[nodiscard]] Graph placed_part(const Case& open) const;
  [[nodiscard]] std::vector<Case> attach(const Case& open, DartId dart) const;
  bool search(const Case& open, Cost bound);

  const Graph& graph_;
  const std::vector<bool>& splittable_;
  BestExpansion& best_;
  const Allowance& allowance_;
  Case start_;
  std::int64_t nodes_ = 0;
};

}  // namespace uncross
