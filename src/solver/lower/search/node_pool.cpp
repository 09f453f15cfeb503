#include "solver/lower/search/node_pool.hpp"

#include <algorithm>
#include <cmath>
#include <tuple>
#include <utility>

namespace uncross {
namespace {

constexpr std::size_t kRoomyNodes = 1000;
constexpr std::size_t kBytesOfASmallNode = std::size_t{64} << 10;
constexpr double kLeastShare = 0.1;

}  // namespace

void NodePool::put(std::unique_ptr<Node> node) {
  // Rows can be found again, so a pool that outgrows its room keeps fewer.
  const double room = 2 * static_cast<double>(roomy_bytes_) / static_cast<double>(bytes_ + 1);
  node->park(node->history.empty() ? std::clamp(std::pow(room, 4), kLeastShare, 1.0) : 1);
  const std::scoped_lock lock(mutex_);
  bytes_ += node->bytes();
  waiting_.push_back(std::move(node));
}

std::unique_ptr<Node> NodePool::take() {
  const std::scoped_lock lock(mutex_);
  if (waiting_.empty()) return nullptr;
  const bool roomy =
      bytes_ < roomy_bytes_ && waiting_.size() < std::max(kRoomyNodes, roomy_bytes_ / kBytesOfASmallNode);
  // Nodes that were set aside half done come first.
  const auto rank = [&](const Node& node) {
    return std::tuple(node.history.empty(), roomy ? 0 : -node.depth, node.estimate);
  };
  const auto best = std::min_element(waiting_.begin(), waiting_.end(),
                                     [&](const auto& a, const auto& b) { return rank(*a) < rank(*b); });
  std::unique_ptr<Node> node = std::move(*best);
  waiting_.erase(best);
  bytes_ -= node->bytes();
  ++taken_;
  return node;
}

void NodePool::done() {
  const std::scoped_lock lock(mutex_);
  --taken_;
}

bool NodePool::is_exhausted() const {
  const std::scoped_lock lock(mutex_);
  return waiting_.empty() && taken_ == 0;
}

Cost NodePool::least_bound() const {
  const std::scoped_lock lock(mutex_);
  Cost least = kInfinite;
  for (const auto& node : waiting_) least = std::min(least, node->proven);
  return least;
}

}  // namespace uncross
