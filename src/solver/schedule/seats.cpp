#include "solver/schedule/seats.hpp"

#include <utility>

#include "base/platform.hpp"

namespace uncross {

bool Seats::admit(int number) {
  constexpr double kCrowded = 0.6;  // those who sit need room to grow
  Place& place = places_[number];
  if (place.is_seated || !place.part->demands(Demand::kSlices)) return true;
  if (seated_ > 0 && !was_short_ && share_of_memory_in_use(limit_) > kCrowded) {
    most_seated_ = seated_;
    was_short_ = true;
  }
  if (seated_ >= most_seated_) {
    is_one_waiting_ = true;
    return false;
  }
  ++seated_;
  place.is_seated = true;
  place.slices_left = place.tenure;
  return true;
}

void Seats::after_slice(int number) {
  Place& place = places_[number];
  if (!place.is_seated) return;
  if (place.part->is_solved() || !place.part->demands(Demand::kSlices)) return leave(place);
  if (const double share = place.part->slices() > 1 ? share_of_memory_in_use(limit_) : 0; share > alarm_) {
    alarm_ = share + 0.02;  // what is freed may stay with the process, so only further growth is a cause for alarm
    place.part->release();
    shrink(place);
  } else if (--place.slices_left <= 0 && std::exchange(is_one_waiting_, false)) {
    place.tenure = std::min(2 * place.tenure, 1 << 20);
    place.part->release();
    leave(place);
  }
}

void Seats::after_failure(int number) {
  Place& place = places_[number];
  place.part->abandon();
  was_short_ = true;
  if (place.is_seated) return shrink(place);
  place.is_spent = place.part->slices() > 0;
}

void Seats::leave(Place& place) {
  place.is_seated = false;
  --seated_;
}

// A search that does not fit by itself is not tried again.
void Seats::shrink(Place& place) {
  leave(place);
  was_short_ = true;
  most_seated_ = std::max(seated_, 1);
  if (seated_ == 0) place.part->stop_proving();
}

}  // namespace uncross
