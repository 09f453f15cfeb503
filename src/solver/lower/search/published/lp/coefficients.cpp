#include "solver/lower/search/published/lp/coefficients.hpp"

#include <algorithm>

#include "base/size.hpp"

namespace uncross::published {
namespace {

constexpr int kBlank = kMaxExactEdges + 1;  // more than an edge has segments

}  // namespace

void Coefficients::mark(const LpNode& node, const Row& row) {
  first_.resize(node.edges.size(), 0);
  for (const EdgeId e : marked_) first_[e] = 0;
  marked_.clear();
  marks_.resize(kBlank);
  for (const Section& section : row.sections) {
    const EdgeId e = edge_of(section.dart);
    const int segments = node.edges[e].segments;
    if (first_[e] == 0) {
      first_[e] = size_of(marks_);
      marks_.resize(marks_.size() + segments);
      marked_.push_back(e);
    }
    for (int i = std::max(section.first, 0); i <= std::min(section.last, segments - 1); ++i) {
      Marks& marks = marks_[first_[e] + i];
      marks.labels |= 1U << section.label;
      marks.plus |= row.plus[section.label];
      marks.minus |= row.minus[section.label];
    }
  }
}

int Coefficients::by_labels(Column column) const {
  constexpr unsigned kAny = 1U << Row::kAny;
  const Marks& s = marks_[first_[column.e] + column.i];
  const Marks& t = marks_[first_[column.f] + column.j];
  const bool plus = ((s.plus & (t.labels | kAny)) | (t.plus & kAny)) != 0;
  const bool minus = ((s.minus & (t.labels | kAny)) | (t.minus & kAny)) != 0;
  return static_cast<int>(plus) - static_cast<int>(minus);
}

void Coefficients::spell(const LpNode& node, LpNode::Entry& entry) {
  mark(node, *entry.row);
  entry.terms.clear();
  for (const EdgeId e : marked_) {
    for (const int c : node.crossings_of(e)) {
      const LpNode::Variable& variable = node.columns[c];
      if (variable.fixed == 0 || (variable.column.e != e && first_[variable.column.e] != 0)) continue;
      if (const int sign = by_labels(variable.column); sign != 0) entry.terms.push_back(literal(c, sign < 0));
    }
  }
  for (const auto [column, sign] : entry.row->terms) {
    const int c = node.find(column);
    if (c < 0) continue;
    if (column.is_crossing()) std::erase_if(entry.terms, [&](Literal term) { return var_of(term) == c; });
    if (sign != 0) entry.terms.push_back(literal(c, sign < 0));
  }
  entry.spelled_for = node.crossing_columns();
}

void Coefficients::spell_rows(LpNode& node) {
  for (LpNode::Entry& entry : node.rows) {
    if (entry.spelled_for != node.crossing_columns()) spell(node, entry);
  }
}

float Coefficients::violation(const LpNode& node, const Row& row) {
  mark(node, row);
  auto missing = static_cast<float>(row.at_least);
  for (const auto [column, sign] : row.terms) {
    if (const float value = node.value(column); value > 0) {
      missing -= value * static_cast<float>(sign - (column.is_crossing() ? by_labels(column) : 0));
    }
  }
  if (row.sections.empty()) return missing;
  for (const int c : node.support)
    missing -= node.columns[c].value * static_cast<float>(by_labels(node.columns[c].column));
  return missing;
}

}  // namespace uncross::published
