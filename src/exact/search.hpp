// Branch and cut on the parity formulation: shows that no drawing beats the incumbent, or finds one that does.
#pragma once

#include <atomic>
#include <cstdint>
#include <functional>
#include <memory>
#include <vector>

#include "exact/node_pool.hpp"
#include "exact/node_solver.hpp"

namespace uncross {

class Search {
 public:
  struct Setup {
    int threads = 1;
    std::uint64_t seed = 0;
    std::size_t pool_bytes = std::size_t{32} << 20;  // see NodePool
    ProofStream* proof = nullptr;                    // may be null
    int graph_in_proof = 0;
    std::vector<Copy> copies;
    bool separate = true;  // false leaves only the ordering and Kuratowski rows, which are exact but far slower
  };
  // Called after each round with the work that it took (0 if the thread is idle) and the LP of the node, if open.
  // The thread stops when it returns false.
  using Pacer = std::function<bool(std::int64_t work, const Relaxation* relaxation)>;

  // `graph` is as Model requires. It and `incumbent` outlive the search.
  Search(const Graph& graph, Incumbent& incumbent, const Setup& setup);

  // Works until the search is over or `pacer` says stop. Calls with different `thread` may run at the same time.
  void run(int thread, const Pacer& pacer);

  // These are for when no thread runs.
  void settle_for(Cost lower_bound) { target_.settle_for(lower_bound); }
  // kInfinite if there is no drawing.
  [[nodiscard]] Cost lower_bound() const;
  [[nodiscard]] std::int64_t nodes() const { return nodes_; }

 private:
  bool work_on(std::unique_ptr<Node> node, NodeSolver& solver, const Pacer& pacer);

  Model model_;
  Incumbent& incumbent_;
  Target target_;
  Setup setup_;
  CopySeparator copies_;
  Lists cycles_;
  std::unique_ptr<RotationSeparator> rotations_;
  std::vector<std::unique_ptr<NodeSolver>> solvers_;
  NodePool pool_;
  std::atomic<std::int64_t> nodes_ = 1;
};

}  // namespace uncross
