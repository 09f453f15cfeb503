// Reads back a stretch of numbers that ProofText wrote.
#pragma once

#include <cstdint>
#include <stdexcept>
#include <utility>
#include <vector>

namespace uncross {

class Numbers {
 public:
  explicit Numbers(std::vector<std::int64_t> values) : values_(std::move(values)) {}

  // Both throw std::runtime_error at the end, or unless the next number is from 0 to `most`.
  std::int64_t wide(std::int64_t most = INT64_MAX) {
    if (next_ == values_.size() || values_[next_] < 0 || values_[next_] > most)
      throw std::runtime_error("it is damaged");
    return values_[next_++];
  }
  int up_to(std::int64_t most) { return static_cast<int>(wide(most)); }
  // Of items that each take a number at least.
  int count() { return up_to(static_cast<std::int64_t>(values_.size() - next_)); }

 private:
  std::vector<std::int64_t> values_;
  std::size_t next_ = 0;
};

}  // namespace uncross
