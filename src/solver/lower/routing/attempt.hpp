// One routing for given terminals. Each batch of trees avoids the edges that the earlier ones have loaded most.
#pragma once

#include <vector>

#include "base/rng.hpp"
#include "proof/routing.hpp"
#include "solver/lower/routing/path_tree.hpp"

namespace uncross::routing {

// What one attempt passes on to the next.
struct Experience {
  std::vector<double> loads;       // of the edges, in paths; empty at first
  double demand = 0;               // see Yield
  std::vector<double> remoteness;  // for each vertex, the demand that one more terminal there would use up
};

class Attempt {
 public:
  // Each root gets `rounds` trees. `crossings` is a lower bound for the complete graph on the terminals. `graph`,
  // `tree` and `rng` outlive the attempt.
  Attempt(const Graph& graph, PathTree& tree, Rng& rng, std::vector<int> terminals, int rounds, Cost crossings,
          Experience earlier);

  // Adds one tree, and returns the work.
  std::int64_t step();
  [[nodiscard]] bool is_over() const { return round_ > rounds_; }

  // These are for when it is over.
  [[nodiscard]] Cost bound() const { return bound_; }
  [[nodiscard]] const Routing& routing() const { return routing_; }
  [[nodiscard]] const Experience& experience() const { return experience_; }
  [[nodiscard]] int count() const { return count_; }
  // Finds the price and the bound anew, when more is known about the complete graph.
  void appraise(Cost crossings);

 private:
  void open_batch();
  [[nodiscard]] std::vector<double> expected_loads() const;
  [[nodiscard]] std::vector<double> marginal_costs(const std::vector<double>& loads) const;

  const Graph& graph_;
  PathTree& tree_;
  Rng& rng_;
  int rounds_;
  Cost crossings_;
  int count_;               // of the terminals
  std::int64_t scale_ = 1;  // of all shares
  Experience experience_;
  Routing routing_;
  Traffic traffic_;
  std::vector<VertexId> roots_;
  int round_ = 1;
  int next_root_ = 0;
  double routed_ = 0;       // the sum of the trees' shares, each times the terminals at its root
  double length_unit_ = 0;  // in the batch at hand, as demand
  Cost bound_ = 0;
};

}  // namespace uncross::routing
