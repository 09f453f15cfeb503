#include "solver/lower/search/published/witness.hpp"

#include <algorithm>

#include "base/size.hpp"

namespace uncross::published {

void Witness::ask_to_expand(EdgeId edge) {
  const std::scoped_lock lock(mutex_);
  wanted_ = edge;
}

void Witness::bound(const LpNode& node, Cost cutoff, const Certificate& certificate) {
  const auto is_left_out = [&](const Term& term) {
    return (term.column.i > 0 && !expanded_[term.column.e]) || (term.column.j > 0 && !expanded_[term.column.f]);
  };
  const std::scoped_lock lock(mutex_);
  for (EdgeId e = size_of(expansions_); e < size_of(expanded_); ++e)
    expansions_.push_back(expanded_[e] ? node.edges[e].segments - 1 : 0);
  Leaf& leaf = leaves_.at(node.id);
  if (certificate.whole(cutoff) <= leaf.bound) return;
  leaf.bound = certificate.whole(cutoff);
  leaf.rows.clear();
  for (int r = 0; r < size_of(certificate.multipliers); ++r) {
    const Row& row = *node.rows[r].row;
    if (certificate.multipliers[r] > 0 && row.paths > 0 &&
        std::none_of(row.terms.begin(), row.terms.end(), is_left_out)) {
      leaf.rows.push_back(node.rows[r].row);
    }
  }
}

void Witness::split(const Branch& branch, LpNode& zero, LpNode& one) {
  const auto [e, i, f, j] = *branch.block;
  const std::scoped_lock lock(mutex_);
  const Leaf parent = std::move(leaves_.extract(zero.id).mapped());
  for (LpNode* const child : {&zero, &one}) {
    child->id = ++last_id_;
    (leaves_[child->id] = parent)
        .fixed.emplace_back(Column::crossing(e, std::max(i, 0), f, std::max(j, 0)), child == &one);
  }
}

}  // namespace uncross::published
