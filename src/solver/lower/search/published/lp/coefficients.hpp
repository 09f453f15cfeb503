// Works out the coefficients of rows on the columns of a node.
#pragma once

#include <vector>

#include "solver/lower/search/published/lp/node.hpp"

namespace uncross::published {

class Coefficients {
 public:
  // Brings the terms of every row up to date.
  void spell_rows(LpNode& node);
  // By how much the node's LP point falls short of the row.
  [[nodiscard]] float violation(const LpNode& node, const Row& row);

 private:
  struct Marks {
    PathSet labels = 0;
    PathSet plus = 0;  // the partners of those labels
    PathSet minus = 0;
  };

  void mark(const LpNode& node, const Row& row);
  [[nodiscard]] int by_labels(Column column) const;
  void spell(const LpNode& node, LpNode::Entry& entry);

  std::vector<int> first_;    // for each edge, where its segments begin in marks_; 0 if the row has none of them
  std::vector<Marks> marks_;  // those at the front stay blank
  std::vector<EdgeId> marked_;
};

}  // namespace uncross::published
