// Many graphs side by side, into a result file that can be resumed.
#pragma once

#include "jobs/batch/result_file.hpp"
#include "jobs/request.hpp"

namespace uncross {

// For any thread.
class BatchObserver {
 public:
  virtual ~BatchObserver() = default;

  // Whether it is worth reading the inputs twice, to call expect().
  [[nodiscard]] virtual bool wants_total() const = 0;
  virtual void expect(std::int64_t graphs) = 0;
  // `graphs` may be 0, to keep the clock going.
  virtual void advance(int graphs, bool were_done_earlier) = 0;
  virtual void say(const std::string& problem) = 0;
};

struct BatchOutcome {
  Results results;                    // as of one shard with everything, after a merge
  std::vector<std::string> problems;  // work that is missing
  bool has_all_files = true;
};

// Both also write the table and the plot, and throw std::exception.
[[nodiscard]] BatchOutcome solve_batch(Request request, const std::atomic<bool>& interrupted, BatchObserver& observer);
// The inputs are result files.
[[nodiscard]] BatchOutcome merge_batch(const Request& request);

}  // namespace uncross
