// Shows on standard error how far a batch is: live on a terminal, and otherwise now and then.
#pragma once

#include <cstdint>
#include <mutex>
#include <string>

#include "base/stop.hpp"

namespace uncross {

// For any thread.
class ProgressBar {
 public:
  // `total` is 0 if it is not known.
  explicit ProgressBar(std::int64_t total);
  ProgressBar(const ProgressBar&) = delete;
  ProgressBar& operator=(const ProgressBar&) = delete;
  ~ProgressBar() { say(""); }

  [[nodiscard]] static bool is_live();
  // `steps` may be 0, to keep the clock going. Those done earlier do not count for the time that is left.
  void advance(int steps, bool were_done_earlier = false);
  // Wipes the bar, and reports `message` unless that is empty.
  void say(const std::string& message);

 private:
  std::mutex mutex_;
  std::int64_t total_;
  std::int64_t done_ = 0;
  std::int64_t done_now_ = 0;
  Stop clock_;
  double next_;  // the time of the next line
};

}  // namespace uncross
