// A way to prove a lower bound for one part, as the schedule sees it.
#pragma once

#include <algorithm>
#include <cstdint>
#include <functional>

#include "base/stop.hpp"
#include "graph/guide.hpp"
#include "proof/theorems.hpp"
#include "uncross/graph.hpp"

namespace uncross {

inline constexpr std::int64_t kFirstSlice = 50'000;  // on one thread: most graphs are done before others would start
inline constexpr std::int64_t kSlice = 3'000'000;    // about 0.1 s
inline constexpr int kMostProvenCrossings = 100;     // beyond this, searches seldom end, and LP points are poor guides

// What the schedule grants a prover for one call.
class Slice {
 public:
  virtual ~Slice() = default;

  // Runs `body` with the number of each thread that the slice has. The first to return ends the slice for all.
  virtual void on_each_thread(const std::function<void(int)>& body) = 0;
  // Counts the thread's `work`, which is 0 if it is idle, and lets the drawers have their share. False once the slice
  // is over.
  virtual bool go_on(int thread, std::int64_t work, const Guide* guide) = 0;
  // Gives the drawers this much work now, on the calling thread.
  virtual void draw(std::int64_t work) = 0;
  // Shows the progress. False at the stop, or once nothing more is wanted of the part.
  virtual bool report() = 0;

  // Of the part, by all its provers and drawers.
  [[nodiscard]] virtual Cost lower_bound() const = 0;
  [[nodiscard]] virtual Cost upper_bound() const = 0;
  [[nodiscard]] Cost goal() const { return std::min(upper_bound(), enough); }

  Stop stop;
  std::int64_t work = 0;    // for each thread
  Cost enough = kInfinite;  // no higher bound is wanted. It never rises
};

enum class Demand {
  kNothing,
  kFirstCall,    // one, before the first drawings, which it may make needless
  kQuickCall,    // one, after the first drawings
  kSlices,       // in turn with the part's other provers, for as long as it asks
  kSpareSlices,  // likewise, but it needs little memory, and keeps no run going once it has stopped gaining
  kLongCall,     // one, after the drawings have stopped improving, with a share of the time that is left
};

class Prover {
 public:
  struct Tally {
    Cost lower_bound = 0;
    std::int64_t nodes = 0;
    int variables = 0;
    bool has_branched = false;  // in the search at hand
    bool is_exact = false;      // the bound is known to be the crossing number, so no other prover is needed
  };

  virtual ~Prover() = default;

  [[nodiscard]] virtual Demand demand() const = 0;
  // How many slices it takes in a row.
  [[nodiscard]] virtual int slices_per_turn() const { return 1; }
  // It gets none before the part has had this much work.
  [[nodiscard]] virtual std::int64_t delay() const { return 0; }
  // Updates the tally, but not within on_each_thread(). Writes its steps to the proof as it goes, or in conclude().
  virtual void prove(Slice& slice) = 0;
  // A bound that it has held back may count now, as the quick bounds are in. At the last chance it has to.
  virtual void hurry(bool /*is_last_chance*/) {}
  // Called last, and only if the part's bound is this prover's and is above 0.
  virtual void conclude() {}
  // Frees its memory, but keeps the tally. If it gets more slices, it starts over.
  virtual void release() {}
  // The same after std::bad_alloc, when what the last call has done cannot be trusted.
  virtual void abandon() { release(); }

  [[nodiscard]] const Tally& tally() const { return tally_; }
  // That its bound rests on.
  [[nodiscard]] const Theorems& theorems() const { return theorems_; }
  // That steps name which it has written already, whether or not its bound will be the part's.
  [[nodiscard]] virtual Theorems stated_theorems() const { return {}; }

 protected:
  void raise_to(Cost bound) { tally_.lower_bound = std::max(tally_.lower_bound, bound); }

  Tally tally_;
  Theorems theorems_;
};

// A prover that is one function, which returns its bound.
class QuickProver : public Prover {
 public:
  explicit QuickProver(std::function<Cost(const Slice&)> bound) : bound_(std::move(bound)) {}

  [[nodiscard]] Demand demand() const override { return Demand::kQuickCall; }
  void prove(Slice& slice) override { raise_to(bound_(slice)); }

 private:
  std::function<Cost(const Slice&)> bound_;
};

}  // namespace uncross
