#include "solver/lower/search/published/proof_log.hpp"

#include <algorithm>

#include "base/size.hpp"

namespace uncross::published {

void ProofLog::sort(SearchNodeId root, bool by_edges, const std::vector<std::vector<VertexId>>& classes) {
  text_.word("sort").number(root).word(by_edges ? "edges" : "vertices").number(size_of(classes));
  for (const std::vector<VertexId>& members : classes) text_.reason(Reason().list(members).view());
  proof_.append(text_.end_line());
}

void ProofLog::bound(const LpNode& node, Cost cutoff, const Certificate& certificate) {
  const std::vector<std::int64_t>& multipliers = certificate.multipliers;
  text_.word("bound").number(node.id).number(cutoff).number(certificate.denominator).number(0);
  text_.number(size_of(multipliers) - std::count(multipliers.begin(), multipliers.end(), 0)).end_line();
  for (int r = 0; r < size_of(multipliers); ++r) {
    if (multipliers[r] > 0) text_.number(multipliers[r]).reason(node.rows[r].row->reason.view()).end_line();
  }
  proof_.append(text_);
}

void ProofLog::split(const Branch& branch, LpNode& zero, LpNode& one) {
  if (branch.k5) {
    text_.word("odd").number(zero.id).reason(branch.k5->reason.view().subspan(1));
  } else {
    const Column column = zero.columns[branch.column].column;
    text_.word("split").number(zero.id).word(column.is_crossing() ? "x" : "t").number(column.e).number(column.f);
    if (!column.is_crossing()) text_.number(column.g);
  }
  zero.id = proof_.new_node();
  one.id = proof_.new_node();
  proof_.append(text_.number(zero.id).number(one.id).end_line());
}

}  // namespace uncross::published
