#include "solver/lower/search/published/lp/node.hpp"

#include <algorithm>

#include "base/size.hpp"

namespace uncross::published {

LpNode::LpNode(const Model& model)
    : edges(model.graph().edges.size()),
      model_(&model),
      forbidden_(model.costs().size(), false),
      crossings_of_(edges.size()) {
  forbidden_[kZero] = true;
}

void LpNode::park(double /*share*/) {
  index_ = FlatMap();
  crossings_of_.clear();
  for (Entry& entry : rows) {
    entry.terms = std::vector<Literal>();
    entry.spelled_for = -1;
  }
}

void LpNode::wake() {
  if (!crossings_of_.empty()) return;
  crossings_of_.resize(edges.size());
  for (int c = 0; c < size_of(columns); ++c) index(c);
}

void LpNode::index(int column) {
  const Column& name = columns[column].column;
  index_.insert(name.key(), column);
  if (!name.is_crossing()) return;
  crossings_of_[name.e].push_back(column);
  crossings_of_[name.f].push_back(column);
}

std::size_t LpNode::bytes() const { return sizeof(Variable) * columns.size() + sizeof(Entry) * rows.size(); }

int LpNode::variables() const {
  return static_cast<int>(std::count_if(columns.begin(), columns.end(), [](const Variable& v) { return v.loaded; }));
}

void LpNode::measure_load(std::vector<float>& load) const {
  load.assign(edges.size(), 0);
  for (const int c : support) {
    load[columns[c].column.e] += columns[c].value;
    load[columns[c].column.f] += columns[c].value;
  }
}

float LpNode::value(Column column) const {
  const int c = find(column);
  return c < 0 ? 0 : columns[c].value;
}

bool LpNode::add_column(Column column, bool loaded) {
  if ((column.is_crossing() && forbidden_[pair_of(column)]) || find(column) >= 0) return false;
  columns.push_back({.column = column, .loaded = loaded});
  index(size_of(columns) - 1);
  crossing_columns_ += column.is_crossing() ? 1 : 0;
  return true;
}

void LpNode::forbid(VarId pair) {
  forbidden_[pair] = true;
  for (const int c : crossings_of_[model_->edges_of(pair).first]) {
    if (pair_of(columns[c].column) == pair) columns[c].fixed = 0;
  }
}

}  // namespace uncross::published
