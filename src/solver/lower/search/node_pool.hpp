// The open nodes of a search, shared by its threads.
#pragma once

#include <atomic>
#include <memory>
#include <mutex>
#include <vector>

#include "solver/lower/search/node.hpp"

namespace uncross {

class NodePool {
 public:
  // The pool counts as large from `roomy_bytes` on.
  explicit NodePool(std::size_t roomy_bytes) : roomy_bytes_(roomy_bytes) {}

  void put(std::unique_ptr<Node> node);
  // The node with the weakest bound, so that the global bound rises. While the pool is large: the deepest one,
  // so that it shrinks. Null if none is waiting. Every node taken is later reported done(), after its children are
  // put().
  [[nodiscard]] std::unique_ptr<Node> take();
  void done();

  // Whether no node is waiting or being worked on.
  [[nodiscard]] bool is_exhausted() const;
  // The least bound of the waiting nodes; kInfinite if there is none.
  [[nodiscard]] Cost least_bound() const;
  // For when no thread runs.
  [[nodiscard]] const std::vector<std::unique_ptr<Node>>& waiting() const { return waiting_; }

 private:
  std::size_t roomy_bytes_;
  mutable std::mutex mutex_;
  std::vector<std::unique_ptr<Node>> waiting_;
  std::atomic<std::size_t> bytes_ = 0;
  int taken_ = 0;
};

}  // namespace uncross
