// Shows on standard error how far a batch is: live on a terminal, and otherwise now and then.
#pragma once

#include <cstdint>
#include <mutex>
#include <string>

#include "jobs/batch/batch.hpp"

namespace uncross {

class ProgressBar : public BatchObserver {
 public:
  ProgressBar();
  ProgressBar(const ProgressBar&) = delete;
  ProgressBar& operator=(const ProgressBar&) = delete;
  ~ProgressBar() override { ProgressBar::say(""); }

  [[nodiscard]] bool wants_total() const override;
  void expect(std::int64_t graphs) override { total_ = graphs; }
  // Those done earlier do not count for the time that is left.
  void advance(int graphs, bool were_done_earlier) override;
  // Wipes the bar, and reports `problem` unless that is empty.
  void say(const std::string& problem) override;

 private:
  std::mutex mutex_;
  std::int64_t total_ = 0;  // if it is not known
  std::int64_t done_ = 0;
  std::int64_t done_now_ = 0;
  Stop clock_;
  double next_;  // the time of the next line
};

}  // namespace uncross
