// Tells long computations when to give up: at a deadline, or on an interrupt.
#pragma once

#include <algorithm>
#include <atomic>
#include <chrono>
#include <exception>
#include <limits>

namespace uncross {

struct Stopped : std::exception {};

class Stop {
 public:
  using Clock = std::chrono::steady_clock;

  // Never reached.
  Stop() = default;
  // `interrupt` may be null; otherwise it outlives this object.
  Stop(double seconds, const std::atomic<bool>* interrupt) : limit_(seconds), interrupt_(interrupt) {}

  [[nodiscard]] double elapsed() const { return std::chrono::duration<double>(Clock::now() - start_).count(); }
  [[nodiscard]] double remaining() const { return limit_ - elapsed(); }
  [[nodiscard]] double left() const { return std::max(remaining(), 0.0); }
  [[nodiscard]] bool has_deadline() const { return limit_ < std::numeric_limits<double>::infinity(); }
  [[nodiscard]] bool interrupted() const {
    return interrupt_ != nullptr && interrupt_->load(std::memory_order_relaxed);
  }
  [[nodiscard]] bool reached() const { return interrupted() || (has_deadline() && remaining() <= 0); }

  // For work that has no partial result: throws Stopped if the stop is reached.
  void check() const {
    if (reached()) throw Stopped();
  }

  // The same stop, `seconds` sooner.
  [[nodiscard]] Stop earlier_by(double seconds) const {
    Stop result = *this;
    result.limit_ -= seconds;
    return result;
  }
  // The same stop, once `share` of the time that is left has passed.
  [[nodiscard]] Stop after_share(double share) const {
    return has_deadline() ? earlier_by((1 - share) * left()) : *this;
  }

 private:
  Clock::time_point start_ = Clock::now();
  double limit_ = std::numeric_limits<double>::infinity();
  const std::atomic<bool>* interrupt_ = nullptr;
};

}  // namespace uncross
