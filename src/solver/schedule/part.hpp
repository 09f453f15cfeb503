// One summand of a crossing number, with the drawers and provers that work on it. It shares out slices among them.
#pragma once

#include <memory>
#include <vector>

#include "solver/lower/prover.hpp"
#include "solver/upper/drawer.hpp"

namespace uncross {

inline constexpr int kSmallEdges = 150;  // up to here a first drawing is instant

class Part {
 public:
  // `known_upper` is the cost of a drawing from elsewhere.
  Part(int edges, int threads, Cost known_upper = kInfinite)
      : edges_(edges), known_upper_(known_upper), lanes_(threads) {}

  // Drawers start, and provers take their turns, in the order in which they were added.
  template <class Worker, class... Arguments>
  Worker& add(Arguments&&... arguments) {
    auto worker = std::make_unique<Worker>(std::forward<Arguments>(arguments)...);
    Worker& added = *worker;
    if constexpr (std::is_base_of_v<Drawer, Worker>) {
      drawers_.push_back(std::move(worker));
    } else {
      provers_.push_back(std::move(worker));
    }
    return added;
  }

  // Finds a first drawing. If a drawer runs out of memory, the next one has its chance.
  void start(const Stop& stop);
  // Makes the one call to each prover with this demand.
  void call(Demand demand, const Stop& stop, const std::function<void()>& report = {});
  // One slice, for the prover whose turn it is or else for the drawers. `work` counts for one thread; the others stop
  // when it does. Returns the work done.
  std::int64_t advance(std::int64_t work, bool all_threads, const Stop& stop);

  // Slices end once the lower bound reaches `enough`, which never rises, or a drawing costs less than `refuting`.
  void set_goal(Cost enough, Cost refuting) {
    enough_ = enough;
    refuting_ = refuting;
  }
  // Lets the bounds count that provers have held back: all, or those that no other prover is likely to reach.
  void hurry(bool is_last_chance);
  // Has the steps written that its lower bound still lacks. No work may follow.
  void conclude();
  // Frees the memory of its provers and drawers. The bounds and the drawing stay.
  void release();
  // The same, after std::bad_alloc.
  void abandon();
  // From now on only its drawers get slices.
  void stop_proving() { is_proving_ = false; }
  // The drawers have had a long time on it elsewhere.
  void count_as_old();

  [[nodiscard]] int edges() const { return edges_; }
  [[nodiscard]] Cost lower_bound() const { return tally().lower_bound; }
  [[nodiscard]] Cost upper_bound() const;
  // That its steps name: after conclude(), or without it.
  [[nodiscard]] Theorems theorems(bool if_concluded = true) const;
  [[nodiscard]] Cost goal() const { return std::min(upper_bound(), enough_); }
  [[nodiscard]] Prover::Tally tally() const;
  [[nodiscard]] std::int64_t crossings() const;
  [[nodiscard]] bool is_solved() const { return lower_bound() == upper_bound(); }
  [[nodiscard]] bool demands(Demand demand) const;
  [[nodiscard]] int drawers() const { return static_cast<int>(drawers_.size()); }
  [[nodiscard]] int slices() const { return slices_; }
  // Whether the drawers have gone `patience` times as long without a gain as is usually worth it, and the provers with
  // spare slices have stopped gaining too.
  [[nodiscard]] bool has_converged(int patience) const;

 private:
  class Grant;
  struct alignas(64) Lane {
    double credit = 0;  // work that the drawers may do before the prover goes on
    std::int64_t done = 0;
    std::size_t next_drawer = 0;
  };

  [[nodiscard]] bool has_answer() const;
  [[nodiscard]] bool is_far_apart() const;
  [[nodiscard]] Prover* best_prover() const;
  Prover* next_prover();
  [[nodiscard]] int drawing_share(const Prover& prover, bool is_spare) const;
  void give_slice(Prover& prover, Slice& slice);
  std::int64_t draw(int thread, std::int64_t work, const Guide* guide, const Stop& stop);
  std::int64_t draw_alongside(int thread, std::int64_t prover_work, const Guide* guide, const Stop& stop);
  void judge(const Prover& prover);
  void leave_drawers_alone();
  void release_if_solved();

  int edges_;
  Cost known_upper_;
  std::vector<Lane> lanes_;  // one for each thread
  std::vector<std::unique_ptr<Drawer>> drawers_;
  std::vector<std::unique_ptr<Prover>> provers_;
  Cost enough_ = kInfinite;
  Cost refuting_ = 0;
  int slices_ = 0;
  std::size_t turn_ = 0;  // of which prover
  int slices_in_turn_ = 0;
  bool is_proving_ = true;
  bool is_hopeless_ = false;
  bool is_alongside_ = true;             // whether the drawers have a share of the slice at hand
  bool is_vast_ = false;                 // so far beyond any search that the drawers get most slices
  std::int64_t drawing_debt_ = -kSlice;  // work that they get before the next prover's slice
  std::int64_t spare_work_ = 0;
  std::int64_t spare_work_at_last_gain_ = 0;
  std::int64_t work_done_ = 0;
  std::int64_t work_at_last_gain_ = 0;
};

}  // namespace uncross
