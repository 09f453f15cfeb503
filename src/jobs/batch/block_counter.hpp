// The part of a batch that keeps only counts: it solves the graphs in blocks, and records a tally of each.
#pragma once

#include "base/workers.hpp"
#include "jobs/batch/batch.hpp"

namespace uncross {

inline constexpr int kGraphsInABlock = 2000;

class BlockCounter {
 public:
  // All outlive it, and `workers` end before it does.
  BlockCounter(const Request& request, const BatchHeader& header, ResultFile& file, Workers& workers,
               BatchObserver& observer, const std::atomic<bool>& interrupted)
      : request_(request),
        header_(header),
        file_(file),
        workers_(workers),
        observer_(observer),
        interrupted_(interrupted) {}

  // Both return whether to go on. `hash` is the graph's fingerprint.
  bool take(NamedInput input, std::uint64_t hash);
  bool end_block();
  // Why the result file is from other graphs; empty if it is not.
  [[nodiscard]] const std::string& mismatch() const { return mismatch_; }

 private:
  [[nodiscard]] Tally solve(NamedInput input);

  const Request& request_;
  const BatchHeader& header_;
  ResultFile& file_;
  Workers& workers_;
  BatchObserver& observer_;
  const std::atomic<bool>& interrupted_;
  std::int64_t block_ = 0;
  std::uint64_t digest_ = 0;  // of the block
  std::vector<NamedInput> inputs_;
  std::string mismatch_;
  std::atomic<Cost> highest_ = 0;  // so far. Graphs below it are not worth listing
};

}  // namespace uncross
