// The prover that runs the branch-and-cut search on a core.
#pragma once

#include <memory>
#include <vector>

#include "proof/statements.hpp"
#include "solver/lower/prover.hpp"
#include "solver/lower/search/search.hpp"

namespace uncross {

class SearchProver : public Prover {
 public:
  // `setup` lacks the proof and what is enough. The drawers get `head_start` times their usual work before the search.
  // `graph`, `incumbent` and `proof` outlive the prover.
  SearchProver(const Graph& graph, Incumbent& incumbent, Statements& proof, Formulate formulate, Search::Setup setup,
               int head_start);

  [[nodiscard]] Demand demand() const override;
  void prove(Slice& slice) override;
  void release() override;

  // Gives up the search so far, but for its bound. The next one has the rows of these copies.
  void restart_with(std::vector<Copy> copies);
  // Goes on with some nodes of a search from elsewhere, as in Search::Setup. The bound is then about those alone.
  void resume(std::vector<Copy> copies, Numbers& nodes);
  // Starts the search if need be.
  Search& search();

  // Null before the first slice, and after a restart.
  [[nodiscard]] const Search* running() const { return search_.get(); }
  [[nodiscard]] const std::vector<Copy>& copies() const { return setup_.copies; }
  [[nodiscard]] bool is_saved() const { return setup_.is_saved; }
  // Rises with each restart.
  [[nodiscard]] int restarts() const { return restarts_; }
  [[nodiscard]] std::int64_t slices() const { return slices_; }
  [[nodiscard]] bool has_given_up() const { return has_given_up_; }

 private:
  void count();

  const Graph& graph_;
  Incumbent& incumbent_;
  Statements& proof_;
  Formulate formulate_;
  Search::Setup setup_;
  int head_start_;
  std::unique_ptr<Search> search_;
  std::int64_t earlier_nodes_ = 0;
  std::int64_t slices_ = 0;
  int restarts_ = 0;
  bool has_given_up_ = false;
  bool is_resumed_ = false;
};

}  // namespace uncross
