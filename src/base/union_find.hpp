// Disjoint sets of the numbers 0..size-1.
#pragma once

#include <utility>
#include <vector>

namespace uncross {

class UnionFind {
 public:
  explicit UnionFind(int size) : parent_(size, -1) {}

  int find(int item) {
    while (parent_[item] >= 0) {
      if (parent_[parent_[item]] >= 0) parent_[item] = parent_[parent_[item]];
      item = parent_[item];
    }
    return item;
  }

  // False if they were in one set already.
  bool unite(int a, int b) {
    a = find(a);
    b = find(b);
    if (a == b) return false;
    if (parent_[a] > parent_[b]) std::swap(a, b);
    parent_[a] += parent_[b];
    parent_[b] = a;
    return true;
  }

 private:
  std::vector<int> parent_;  // minus the size of the set, at a root
};

}  // namespace uncross
