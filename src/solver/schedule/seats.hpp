// Shares out the memory. A part needs a seat to prove in slices, and there are only as many as fit.
#pragma once

#include <limits>
#include <vector>

#include "solver/schedule/part.hpp"

namespace uncross {

// A part that gives up its seat keeps its bound, but starts its search over. So each time it may sit twice as long.
class Seats {
 public:
  // `limit` is in bytes, or 0 for what the system allows.
  explicit Seats(std::size_t limit) : limit_(limit) {}
  void add(Part& part) { places_.push_back({&part}); }

  // Whether the part, by its number, may have a slice now.
  [[nodiscard]] bool admit(int number);
  void after_slice(int number);
  // In place of that, if the slice or a call threw std::bad_alloc.
  void after_failure(int number);
  // The part needs no more slices, but keeps its memory.
  void excuse(int number) {
    if (places_[number].is_seated) leave(places_[number]);
  }

  // Whether even its drawers have failed for lack of memory.
  [[nodiscard]] bool is_spent(int number) const { return places_[number].is_spent; }
  [[nodiscard]] bool was_short() const { return was_short_; }

 private:
  struct Place {
    Part* part = nullptr;
    bool is_seated = false;
    bool is_spent = false;
    int slices_left = 0;
    int tenure = 8;  // slices
  };

  void leave(Place& place);
  void shrink(Place& place);

  std::size_t limit_;
  std::vector<Place> places_;
  int seated_ = 0;
  int most_seated_ = std::numeric_limits<int>::max();
  bool is_one_waiting_ = false;
  double alarm_ = 0.85;  // a share of the limit
  bool was_short_ = false;
};

}  // namespace uncross
