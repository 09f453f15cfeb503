// The prover that solves pieces of a large core, one on each thread, and adds up their bounds.
#pragma once

#include <mutex>

#include "graph/incumbent.hpp"
#include "proof/statements.hpp"
#include "solver/lower/errand.hpp"
#include "solver/lower/pieces/patchwork.hpp"
#include "solver/lower/prover.hpp"

namespace uncross {

// Some edges of a graph that have the same crossing number as all of them.
using EssentialEdges = std::function<std::vector<EdgeId>(const Graph&)>;

class PiecesProver : public Prover {
 public:
  struct Setup {
    int graph_in_proof = 0;
    int threads = 1;
    std::uint64_t seed = 0;
    EssentialEdges essential;
    OpenErrand open;
  };

  // `core` is simple. It, `incumbent` and `proof` outlive the prover.
  PiecesProver(const Graph& core, const Incumbent& incumbent, Statements& proof, Setup setup);

  [[nodiscard]] Demand demand() const override;
  void prove(Slice& slice) override;
  void conclude() override;
  void release() override;
  void abandon() override;

 private:
  struct Job {
    Patchwork::Plan plan;
    Subgraph subgraph;
    std::unique_ptr<Errand> errand;  // null if the thread has no job
    std::int64_t work_left = 0;
  };

  [[nodiscard]] bool is_outdone_by(Cost bound) const;
  // These return the work done.
  std::int64_t start(Job& job, const Stop& stop);
  std::int64_t go_on_with(Job& job, const Stop& stop);

  const Graph& core_;
  const Incumbent& incumbent_;
  Statements& proof_;
  Setup setup_;
  std::mutex mutex_;  // for the next two
  std::optional<Patchwork> patchwork_;
  std::optional<SubgraphMaker> maker_;
  std::vector<Job> jobs_;
  Cost seen_cost_ = kInfinite;  // of the drawing that the patchwork has
  bool is_idle_ = true;         // until there is another drawing
  bool has_given_up_ = false;
};

}  // namespace uncross
