// Shares out the time among the parts of a problem, whose crossing numbers add up to its own.
#pragma once

#include <functional>
#include <vector>

#include "solver/schedule/seats.hpp"
#include "uncross/solve.hpp"

namespace uncross {

class Schedule {
 public:
  // Of the options, `at_least`, the memory limit, the interrupt and the progress count. They and the parts outlive the
  // schedule.
  Schedule(const Options& options, const Stop& stop);
  void add(Part& part) {
    parts_.push_back(&part);
    seats_.add(part);
  }

  // The first drawings and the quick bounds. Parts with no drawer to fall back on leave half the time to the caller.
  void start();
  // Works until nothing is left to do, or until the stop. `rests` may say that a part needs no more.
  void finish(const std::function<bool(int part)>& rests = {});
  // Ends the work: completes the parts' proofs, and makes room for what follows.
  void conclude();

  // So far, without a drawing. Throws std::logic_error if the bounds contradict each other.
  [[nodiscard]] Result result() const;
  // The time that was set aside for listing the parts' crossings.
  [[nodiscard]] double listing_seconds() const { return listing_seconds_; }

  // Otherwise drawers use all the time that a deadline leaves.
  void end_when_converged() { ends_when_converged_ = true; }

 private:
  [[nodiscard]] Stop stop_for(const Part& part, double share) const;
  void take_turns(const Stop& until, int patience, const std::function<bool(int)>& rests);
  void make_long_calls();
  void hurry(bool is_last_chance);
  template <class Work>
  void guarded(int number, Work work);
  template <class Work>
  void work_on(int number, Progress& total, Work work);
  [[nodiscard]] bool is_decided(const Progress& total) const;
  [[nodiscard]] Progress progress() const;
  void report();

  const Options& options_;
  Stop stop_;
  Stop drawing_stop_;  // for parts that only drawers work on
  std::vector<Part*> parts_;
  Seats seats_;
  bool ends_when_converged_ = false;
  double listing_seconds_ = 0;
  double last_report_ = 0;
};

}  // namespace uncross
