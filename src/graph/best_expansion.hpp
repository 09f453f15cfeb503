// The expansion with the fewest crossings that any thread has found.
#pragma once

#include <atomic>
#include <mutex>
#include <optional>
#include <utility>

#include "graph/expansion.hpp"

namespace uncross {

class BestExpansion {
 public:
  // kInfinite while there is none.
  [[nodiscard]] Cost cost() const { return cost_.load(std::memory_order_relaxed); }
  [[nodiscard]] std::int64_t crossing_count() const { return cost() == kInfinite ? 0 : cost(); }
  // For when no thread runs.
  [[nodiscard]] const Expansion& get() const { return best_; }

  void offer(std::optional<Expansion> expansion) {
    const std::scoped_lock lock(mutex_);
    if (!expansion || expansion->crossings() >= cost()) return;
    best_ = std::move(*expansion);
    cost_ = best_.crossings();
  }

 private:
  std::mutex mutex_;
  Expansion best_;
  std::atomic<Cost> cost_ = kInfinite;
};

}  // namespace uncross
