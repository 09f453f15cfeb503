// Shares out the work on one core between the heuristic and the exact search, and among threads.
#pragma once

#include <algorithm>
#include <atomic>
#include <cstdint>
#include <memory>
#include <mutex>
#include <vector>

#include "base/stop.hpp"
#include "heuristic/annealer.hpp"
#include "proof/statements.hpp"
#include "search/search.hpp"

namespace uncross {

inline constexpr std::int64_t kFirstSlice = 50'000;  // on one thread: most graphs are done before others would start
inline constexpr std::int64_t kSlice = 3'000'000;    // about 0.1 s

// Slices of the heuristic alone grow with the work done, so that it can stop soon on a small graph.
constexpr std::int64_t heuristic_slice(std::int64_t done) { return std::clamp(done / 8, kFirstSlice / 10, kSlice); }
// The total work after which the heuristic has converged, if its last gain came after `last_gain`.
[[nodiscard]] std::int64_t heuristic_patience(std::int64_t last_gain, int edges, std::int64_t crossings);

// Works in slices, so that several cores can take turns. Work is in the units of Annealer::work().
class CoreSolver {
 public:
  struct Setup {
    Formulate formulate;  // empty for the heuristic alone
    bool use_parity = true;
    bool published = false;  // then bounds come from no other search, and the heuristic has a longer start
    int threads = 1;
    std::uint64_t seed = 0;
    std::size_t pool_bytes = 0;
  };

  // `graph` is simple and 2-connected. It and `proof` outlive the solver.
  CoreSolver(const Graph& graph, Statements& proof, int graph_in_proof, Setup setup);

  // Finds a first drawing. At `stop` it falls back on a book drawing, for which it sets time aside.
  void draw(const Stop& stop);
  void bound_cheaply(const Stop& stop);
  // `work` counts for one thread; the others stop when it does. Returns the work done.
  std::int64_t run(std::int64_t work, bool all_threads, const Stop& stop);
  // Gives up the search so far, but for its bound. The next one has the rows of these copies.
  void restart_with(std::vector<Copy> copies);
  // Slices end once the lower bound reaches `enough`, which never rises, or a drawing costs less than `refuting`.
  void set_goal(Cost enough, Cost refuting) {
    enough_ = enough;
    refuting_ = refuting;
  }
  // Instead of draw() and bound_cheaply(): goes on with some nodes of a search from elsewhere, as in Search::Setup.
  // The lower bound is then about those alone.
  void resume(std::optional<Drawing> drawing, std::vector<Copy> copies, Numbers& nodes);
  // Starts the search if need be, so that its nodes can be saved. Null if there is none to do.
  [[nodiscard]] const Search* open_search();
  [[nodiscard]] int open_nodes() const { return search_ ? static_cast<int>(search_->open_nodes().size()) : 0; }
  [[nodiscard]] const Graph& graph() const { return graph_; }
  [[nodiscard]] const std::vector<Copy>& copies() const { return copies_; }

  [[nodiscard]] Cost lower_bound() const { return lower_bound_; }
  [[nodiscard]] Cost upper_bound() const { return std::min(incumbent_.cost(), unlisted_cost_); }
  // Missing if no drawing is known, or if the best one has too many crossings to list.
  [[nodiscard]] std::optional<Drawing> take_drawing() {
    return incumbent_.cost() <= unlisted_cost_ ? incumbent_.take() : std::nullopt;
  }
  [[nodiscard]] std::int64_t crossing_count() const { return incumbent_.crossing_count(); }
  [[nodiscard]] std::int64_t nodes() const { return nodes_ + (search_ ? search_->nodes() : 0); }
  [[nodiscard]] int variables() const { return std::max(variables_, search_ ? search_->variables() : 0); }
  [[nodiscard]] bool is_solved() const { return lower_bound_ == upper_bound(); }
  [[nodiscard]] bool is_searched() const {
    return setup_.formulate && !has_given_up_ && graph_.edge_count() <= kMaxExactEdges;
  }
  [[nodiscard]] bool has_given_up() const { return has_given_up_; }
  // Whether the heuristic has gone so long without a gain that more of it is unlikely to help.
  [[nodiscard]] bool has_converged() const;

 private:
  struct Worker {
    Annealer annealer;
    double credit = 0;  // work that the annealer may do before the search goes on
  };

  Worker& worker(int thread);
  void start_search(const Stop& stop);
  void make_search(Numbers* resumed);
  void end_search();
  [[nodiscard]] bool has_answer() const { return is_solved() || lower_bound_ >= enough_ || upper_bound() < refuting_; }
  std::int64_t run_thread(int thread, std::int64_t work, const Stop& stop);
  std::int64_t anneal_alongside(Worker& self, std::int64_t search_work, const Node* node, const Stop& stop);
  void follow_guide(Worker& self, const Node* node);
  void release_if_solved();

  const Graph& graph_;
  Statements& proof_;
  int graph_in_proof_;
  Setup setup_;
  Incumbent incumbent_;
  Cost unlisted_cost_ = kInfinite;  // of a book drawing that was only counted
  Cost lower_bound_ = 0;
  std::vector<std::unique_ptr<Worker>> workers_;
  Cost enough_ = kInfinite;
  Cost refuting_ = 0;
  std::vector<Copy> copies_;
  std::unique_ptr<Search> search_;
  std::mutex load_mutex_;
  std::vector<float> load_;
  std::atomic<bool> slice_over_ = false;
  std::int64_t nodes_ = 0;  // of earlier searches
  int variables_ = 0;       // likewise
  bool has_given_up_ = false;
  bool is_resumed_ = false;
  bool hopeless_ = false;
  bool is_beyond_reach_ = false;
  std::int64_t work_done_ = 0;
  std::int64_t work_at_last_gain_ = 0;
};

}  // namespace uncross
