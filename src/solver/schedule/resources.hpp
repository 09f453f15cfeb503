// The threads and the memory that a solve may use.
#pragma once

#include <cstddef>

#include "base/processor.hpp"
#include "uncross/solve.hpp"

namespace uncross {

[[nodiscard]] inline int thread_count(const Options& options) { return threads_or_cores(options.threads); }

// For the waiting nodes of each of so many searches; see NodePool. They have room for `nodes` large ones in any case.
[[nodiscard]] constexpr std::size_t pool_bytes(std::size_t searches, int nodes) {
  constexpr std::size_t kTogether = std::size_t{32} << 20;
  constexpr std::size_t kLargeNode = std::size_t{2} << 20;
  return std::max(kTogether / std::max<std::size_t>(searches, 1), kLargeNode * nodes);
}

}  // namespace uncross
