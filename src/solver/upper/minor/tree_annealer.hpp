// The search for good expansions: the planarization method, followed by simulated annealing on nodes and wires.
#pragma once

#include <cstdint>
#include <vector>

#include "base/rng.hpp"
#include "base/stop.hpp"
#include "graph/best_expansion.hpp"
#include "solver/upper/campaign.hpp"
#include "solver/upper/minor/tree_router.hpp"

namespace uncross {

// Works in slices, like Annealer.
class TreeAnnealer {
 public:
  // `graph` is 2-connected and has no loops. All but `seed` outlive the annealer.
  TreeAnnealer(const Graph& graph, BestExpansion& best, std::uint64_t seed, const std::vector<bool>& splittable);

  // Goes on for about `work` more units, and in any case until it has a whole drawing, unless stopped.
  void run(std::int64_t work, const Stop& stop);
  [[nodiscard]] std::int64_t work() const { return router_.work() + other_work_; }

 private:
  bool next_run(const Stop& stop);
  bool start_from(std::vector<EdgeId> preference, const Stop& stop);
  bool move_nodes(std::int64_t most_work, const Stop& stop);
  void move_wires(bool any_embedding, const Stop& stop);
  void keep_if_best();
  bool is_time_up(const Stop& stop);

  const Graph& graph_;
  const std::vector<bool>& splittable_;
  BestExpansion& best_;
  TreeMap map_;
  Rng rng_;
  TreeRouter router_;
  bool large_;
  Cooling run_;
  NodeId next_node_ = 0;  // of a sweep that was broken off
  int nodes_in_sweep_ = 0;
  int crossings_before_sweep_ = 0;
  double temperature_ = 0;
  Campaign<TreeMap> campaign_;
  std::int64_t other_work_ = 0;
  std::int64_t next_clock_ = 0;
};

}  // namespace uncross
