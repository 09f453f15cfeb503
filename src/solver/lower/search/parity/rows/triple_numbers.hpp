// Numbers triples from 0, as the vertices of a graph whose edges are links.
#pragma once

#include <vector>

#include "base/flat_map.hpp"
#include "base/size.hpp"
#include "solver/lower/search/parity/keys.hpp"

namespace uncross {

class TripleNumbers {
 public:
  int number(Triple triple) {
    if (number_of_.insert(triple, size())) triples_.push_back(triple);
    return number_of_.find(triple);
  }
  [[nodiscard]] Triple operator[](int number) const { return triples_[number]; }
  [[nodiscard]] int size() const { return size_of(triples_); }
  void clear() {
    number_of_.clear();
    triples_.clear();
  }

 private:
  FlatMap number_of_;
  std::vector<Triple> triples_;
};

}  // namespace uncross
