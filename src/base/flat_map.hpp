// A hash table from 64-bit keys to indices, with open addressing, for the inner loops of the search.
#pragma once

#include <algorithm>
#include <cstdint>
#include <utility>
#include <vector>

namespace uncross {

class FlatMap {
 public:
  // The value stored for `key`, or -1.
  [[nodiscard]] int find(std::uint64_t key) const { return slots_[position(key)].value; }

  // Stores a value >= 0. False, and no change, if the key is present.
  bool insert(std::uint64_t key, int value) {
    Slot& slot = slots_[position(key)];
    if (slot.value >= 0) return false;
    slot = {key, value};
    if (++size_ * 2 > slots_.size()) grow();
    return true;
  }

  void clear() {
    std::fill(slots_.begin(), slots_.end(), Slot{});
    size_ = 0;
  }

 private:
  struct Slot {
    std::uint64_t key = 0;
    int value = -1;
  };

  [[nodiscard]] std::size_t position(std::uint64_t key) const {
    std::size_t at = (key * 0x9E3779B97F4A7C15ULL) >> shift_;
    while (slots_[at].value >= 0 && slots_[at].key != key) at = (at + 1) & (slots_.size() - 1);
    return at;
  }

  void grow() {
    const std::vector<Slot> old = std::exchange(slots_, std::vector<Slot>(slots_.size() * 2));
    --shift_;
    for (const Slot& slot : old) {
      if (slot.value >= 0) slots_[position(slot.key)] = slot;
    }
  }

  std::vector<Slot> slots_ = std::vector<Slot>(256);
  int shift_ = 56;  // 64 minus the binary logarithm of the number of slots
  std::size_t size_ = 0;
};

}  // namespace uncross
