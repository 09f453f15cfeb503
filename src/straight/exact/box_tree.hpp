// Finds the boxes that meet a given one, while they move.
#pragma once

#include <vector>

#include "picture/layout/geometry.hpp"

namespace uncross {

// A hierarchy of bounding boxes. It keeps its shape, and so slows down if the boxes move far.
class BoxTree {
 public:
  explicit BoxTree(const std::vector<Box>& boxes);

  void move(int item, const Box& box);

  // Calls visit(item) for each.
  template <class Visit>
  void near(const Box& box, Visit visit, int node = 1) const {
    if (!nodes_[node].meets(box)) return;
    if (node < leaves_) {
      near(box, visit, 2 * node);
      return near(box, visit, 2 * node + 1);
    }
    for (int place = first_of(node - leaves_), end = first_of(node - leaves_ + 1); place < end; ++place) {
      if (entries_[place].box.meets(box)) visit(entries_[place].item);
    }
  }

 private:
  static constexpr int kPerLeaf = 12;

  struct Entry {
    Box box;
    int item = 0;
  };

  [[nodiscard]] int first_of(int leaf) const { return std::min(leaf * per_leaf_, static_cast<int>(entries_.size())); }
  void refit(int node);

  int leaves_;  // a power of 2
  int per_leaf_;
  std::vector<Entry> entries_;
  std::vector<int> place_of_;
  std::vector<Box> nodes_;  // a heap, from 1
};

}  // namespace uncross
