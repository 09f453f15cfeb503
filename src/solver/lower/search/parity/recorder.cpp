#include "solver/lower/search/parity/recorder.hpp"

#include <algorithm>

namespace uncross {

void Recorder::bound(ParityNode& node, Cost cutoff, const Certificate& certificate) {
  if (proof_ == nullptr) return;
  Relaxation& relaxation = node.relaxation;
  const std::vector<std::int64_t>& multipliers = certificate.multipliers;
  const int rows = relaxation.lp().rows();
  // Rows that the node's last step listed are named by their place there; the others are spelled out.
  std::vector<std::int64_t> of_old_rows;
  std::vector<int> new_rows;
  for (int row = 0; row < rows; ++row) {
    int& place = relaxation.place_in_proof(row);
    if (multipliers[row] == 0) {
      place = -1;
    } else if (place < 0) {
      new_rows.push_back(row);
    } else {
      of_old_rows.resize(std::max<std::size_t>(of_old_rows.size(), place + 1), 0);
      of_old_rows[place] = multipliers[row];
    }
  }
  text_.word("bound").number(node.id).number(cutoff).number(certificate.denominator).end_line();
  text_.number(static_cast<std::int64_t>(of_old_rows.size()));
  std::vector<int> new_place(of_old_rows.size());
  int places = 0;
  for (std::size_t place = 0; place < of_old_rows.size(); ++place) {
    text_.number(of_old_rows[place]);
    new_place[place] = places;
    places += of_old_rows[place] > 0 ? 1 : 0;
  }
  for (int row = 0; row < rows; ++row) {
    if (int& place = relaxation.place_in_proof(row); place >= 0) place = new_place[place];
  }
  text_.end_line().number(static_cast<std::int64_t>(new_rows.size())).end_line();
  for (const int row : new_rows) {
    text_.number(multipliers[row]).reason(relaxation.reason(row)).end_line();
    relaxation.place_in_proof(row) = places++;
  }
  proof_->append(text_);
}

void Recorder::split(const Branch& branch, ParityNode& zero, ParityNode& one) {
  if (proof_ == nullptr) return;
  if (branch.cap) {
    text_.word("cap").number(zero.id);
    for (const std::vector<EdgeId>& side : branch.cap->sides) text_.reason(Reason().list(side).view());
    text_.number(branch.cap->crossings);
  } else {
    Reason name;
    zero.relaxation.name(branch.var, name);
    text_.word(branch.generators.empty() ? "split" : "orbit").number(zero.id).reason(name.view());
  }
  if (branch.cap || !branch.generators.empty()) text_.number(std::ssize(branch.generators)).end_line();
  for (const Permutation& generator : branch.generators) {
    for (const VertexId v : generator) text_.number(v);
    text_.end_line();
  }
  zero.id = proof_->new_node();
  one.id = proof_->new_node();
  proof_->append(text_.number(zero.id).number(one.id).end_line());
}

}  // namespace uncross
