#include "solver/lower/search/published/segments.hpp"

#include <algorithm>

#include "base/size.hpp"
#include "solver/lower/search/published/encoding.hpp"

namespace uncross::published {

Segments::Segments(const Model& model, Columns scheme, Cost cutoff, bool unweighted) : scheme_(scheme) {
  for (EdgeId e = 0; e < model.graph().edge_count(); ++e) {
    Cost partners = 0;
    Cost cheapest = kInfinite;
    for (EdgeId f = 0; f < model.graph().edge_count(); ++f) {
      if (model.crossing(e, f) == kZero) continue;
      ++partners;
      cheapest = std::min(cheapest, model.costs()[model.crossing(e, f)]);
    }
    const Cost most = unweighted ? std::min(partners + 1, cutoff - 1) : std::min(partners, (cutoff - 1) / cheapest);
    limits_.push_back(static_cast<int>(std::max<Cost>(most, unweighted ? 2 : 1)));
  }
}

void Segments::add_columns(LpNode& node, EdgeId edge, int segment) const {
  for (EdgeId f = 0; f < size_of(node.edges); ++f) {
    const int segments = scheme_ != Columns::kCombinatorial || node.edges[f].closed ? node.edges[f].segments : 1;
    for (int j = 0; j < segments; ++j) {
      node.add_column(Column::crossing(edge, segment, f, j),
                      scheme_ != Columns::kAlgebraic || (segment == 0 && j == 0));
    }
  }
}

bool Segments::start(LpNode& node, const std::vector<bool>& closed) const {
  std::int64_t segments = 0;
  for (EdgeId e = 0; e < size_of(node.edges); ++e) {
    if (closed[e]) node.edges[e] = {.segments = limits_[e], .closed = true};
    segments += node.edges[e].segments;
  }
  if (segments * segments / 2 > kMostColumns) return false;
  for (EdgeId e = 0; e < size_of(node.edges); ++e) {
    for (int i = 0; i < node.edges[e].segments; ++i) add_columns(node, e, i);
  }
  return true;
}

bool Segments::close(LpNode& node, EdgeId edge) const {
  if (node.edges[edge].closed || size_of(node.columns) > kMostColumns) return false;
  node.edges[edge] = {.segments = limits_[edge], .closed = true};
  for (int i = 0; i < limits_[edge]; ++i) add_columns(node, edge, i);
  return true;
}

bool Segments::relieve(LpNode& node, EdgeId edge, bool may_close) const {
  LpNode::EdgeState& state = node.edges[edge];
  if (state.closed || size_of(node.columns) > kMostColumns) return false;
  // The sparse scheme lets just the crossings that are there move to a segment.
  const auto shift_to = [&](int segment) {
    bool added = false;
    for (const int c : node.support) {
      const Column column = node.columns[c].column;
      if ((column.e != edge && column.f != edge) || column.segment_of(edge) != 0) continue;
      const EdgeId other = column.e + column.f - edge;
      added = node.add_column(Column::crossing(edge, segment, other, column.segment_of(other))) || added;
    }
    return added;
  };
  for (int i = 1; scheme_ == Columns::kCombinatorial && i < state.segments; ++i) {
    if (shift_to(i)) return true;
  }
  if (state.segments + 1 >= limits_[edge]) return may_close && close(node, edge);
  const int segment = state.segments++;
  if (scheme_ == Columns::kCombinatorial) {
    shift_to(segment);
  } else {
    add_columns(node, edge, segment);
  }
  return true;
}

}  // namespace uncross::published
