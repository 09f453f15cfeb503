// Many short lists in two flat arrays.
#pragma once

#include <span>
#include <vector>

namespace uncross {

class Lists {
 public:
  // Puts each of 0..items-1 into list `key(item)`, in increasing order. Items with a negative key are left out.
  template <class Key>
  static Lists grouped(int lists, int items, Key key) {
    Lists result;
    result.start_.assign(lists + 2, 0);
    for (int item = 0; item < items; ++item) {
      if (const int list = key(item); list >= 0) ++result.start_[list + 2];
    }
    for (int list = 0; list < lists; ++list) result.start_[list + 2] += result.start_[list + 1];
    result.items_.resize(result.start_.back());
    for (int item = 0; item < items; ++item) {
      if (const int list = key(item); list >= 0) result.items_[result.start_[list + 1]++] = item;
    }
    result.start_.pop_back();
    return result;
  }

  // Lists of the given lengths, filled with zeros.
  static Lists with_lengths(std::span<const int> lengths) {
    Lists result;
    for (const int length : lengths) result.start_.push_back(result.start_.back() + length);
    result.items_.resize(result.start_.back());
    return result;
  }

  // Builds lists one after another: push() its items, then close() it.
  void push(int item) { items_.push_back(item); }
  void close() { start_.push_back(static_cast<int>(items_.size())); }

  [[nodiscard]] int size() const { return static_cast<int>(start_.size()) - 1; }
  [[nodiscard]] int length(int list) const { return start_[list + 1] - start_[list]; }
  std::span<const int> operator[](int list) const {
    return {items_.data() + start_[list], items_.data() + start_[list + 1]};
  }
  std::span<int> operator[](int list) { return {items_.data() + start_[list], items_.data() + start_[list + 1]}; }
  // The items of all lists, one list after another.
  [[nodiscard]] std::span<const int> items() const { return items_; }

  bool operator==(const Lists&) const = default;

 private:
  std::vector<int> start_{0};
  std::vector<int> items_;
};

}  // namespace uncross
