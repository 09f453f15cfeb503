// The search for good drawings: simulated annealing on star reinsertions, restarted from planar subgraphs.
#pragma once

#include <cstdint>
#include <optional>
#include <span>
#include <vector>

#include "base/rng.hpp"
#include "base/stop.hpp"
#include "graph/incumbent.hpp"
#include "solver/upper/campaign.hpp"
#include "solver/upper/plane_map.hpp"
#include "solver/upper/router.hpp"

namespace uncross {

// Runs in slices, so that it can share a thread with the exact search. The same calls give the same drawings.
class Annealer {
 public:
  // `graph` is 2-connected and has no loops. It and `incumbent`, which receives the drawings, outlive the annealer.
  Annealer(const Graph& graph, Incumbent& incumbent, std::uint64_t seed);

  // Goes on for about `work` more units (see work()), and in any case until it has a whole drawing, unless stopped.
  void run(std::int64_t work, const Stop& stop);

  // Most later restarts keep the edges with the lowest `load` (expected crossings) free of crossings.
  void guide(std::span<const float> load) { load_.assign(load.begin(), load.end()); }

  // From now on its runs are those of a Campaign, and follow no guide.
  void work_alone() {
    if (!campaign_) campaign_.emplace(graph_.edge_count());
  }

  [[nodiscard]] std::int64_t work() const { return router_.work() + other_work_; }

 private:
  bool next_run(const Stop& stop);
  bool start_from(std::vector<EdgeId> preference, bool maximal, const Stop& stop);
  bool wants_best_again();
  [[nodiscard]] std::vector<EdgeId> guided_order();
  bool sweep(std::int64_t most_work, const Stop& stop);
  void move(VertexId vertex, double temperature);
  void move_edges(const Stop& stop);
  void keep_if_best();

  const Graph& graph_;
  Incumbent& incumbent_;
  Lists darts_;
  PlaneMap map_;
  Rng rng_;
  Router router_;
  double unit_ = 1;  // the cost of a typical crossing
  bool large_;
  std::vector<float> load_;
  Cooling run_;
  VertexId next_vertex_ = 0;  // of a sweep that was broken off
  double cost_before_sweep_ = 0;
  double temperature_ = 0;
  std::optional<Campaign<PlaneMap>> campaign_;
  std::optional<PlaneMap> best_;
  std::int64_t reheated_sweeps_ = 0;
  int blind_runs_ = 0;
  std::int64_t blind_sweeps_ = 0;
  std::int64_t guided_sweeps_ = 0;
  std::int64_t other_work_ = 0;
};

}  // namespace uncross
