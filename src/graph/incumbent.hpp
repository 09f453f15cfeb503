// The best drawing that any thread has found.
#pragma once

#include <atomic>
#include <mutex>
#include <optional>
#include <utility>

#include "graph/prices.hpp"

namespace uncross {

class Incumbent {
 public:
  // Both outlive the incumbent.
  explicit Incumbent(const Graph& graph, Members members = {}) : graph_(graph), members_(members) {}

  [[nodiscard]] Members members() const { return members_; }
  // kInfinite while there is no drawing.
  [[nodiscard]] Cost cost() const { return cost_.load(std::memory_order_relaxed); }
  [[nodiscard]] std::int64_t crossing_count() const {
    const std::scoped_lock lock(mutex_);
    return drawing_ ? static_cast<std::int64_t>(drawing_->crossings.size()) : 0;
  }
  [[nodiscard]] std::optional<Drawing> copy() const {
    const std::scoped_lock lock(mutex_);
    return drawing_;
  }
  // Hands the drawing over, when all threads are done.
  [[nodiscard]] std::optional<Drawing> take() { return std::exchange(drawing_, std::nullopt); }

  // Keeps the drawing, and returns true, if it is the cheapest so far.
  bool offer(std::optional<Drawing> drawing) {
    if (!drawing) return false;
    const Cost offered = cost_of(graph_, members_, *drawing);
    const std::scoped_lock lock(mutex_);
    if (offered >= cost()) return false;
    drawing_ = std::move(drawing);
    cost_ = offered;
    return true;
  }

 private:
  const Graph& graph_;
  Members members_;
  mutable std::mutex mutex_;
  std::optional<Drawing> drawing_;
  std::atomic<Cost> cost_ = kInfinite;
};

}  // namespace uncross
