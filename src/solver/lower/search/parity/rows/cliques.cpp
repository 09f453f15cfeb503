#include "solver/lower/search/parity/rows/cliques.hpp"

#include <algorithm>
#include <cmath>

#include "base/size.hpp"

namespace uncross {
namespace {

constexpr int kStarts = 200;
constexpr int kLargest = 15;
constexpr float kMinViolation = 0.1F;  // of a clique of five; larger ones need more in proportion
constexpr float kNoise = 0.1F;
constexpr int kLongestPause = 63;  // in rounds

// The rule gains on subdivisions of K3,n from this n on.
bool has_three_hubs(const Model& model) {
  constexpr int kHubDegree = 7;
  int hubs = 0;
  for (VertexId v = 0; v < model.graph().vertices; ++v) hubs += size_of(model.darts_at(v)) >= kHubDegree ? 1 : 0;
  return hubs >= 3;
}

constexpr int agreeing_pairs(int size) { return (size - 1) * (size - 1) / 4; }

}  // namespace

void CliqueSeparator::build_graph(const Relaxation& relaxation) {
  triples_.clear();
  links_.clear();
  for (VarId var = relaxation.first_extra(); var < relaxation.lp().variables(); ++var) {
    if (!is_link(relaxation.key(var))) continue;
    const auto [s, t] = triples_of(relaxation.key(var));
    const int from = triples_.number(s);
    const int to = triples_.number(t);
    const float agreement = 1 - 2 * relaxation.lp().value(var);
    links_.push_back({from, to, var, agreement});
    links_.push_back({to, from, var, agreement});
  }
  links_from_ = Lists::grouped(size_of(triples_), size_of(links_), [&](int link) { return links_[link].from; });
  neighbours_.assign(triples_.size(), 0);
  pull_.assign(triples_.size(), 0);
  work_ += 5 * size_of(links_);
}

void CliqueSeparator::join(Member member) {
  members_.push_back(member);
  for (const int i : links_from_[member.node]) {
    ++neighbours_[links_[i].to];
    pull_[links_[i].to] += member.flipped ? -links_[i].agreement : links_[i].agreement;
  }
  work_ += links_from_.length(member.node);
}

// The node that disagrees most with the members, flipped or not; -1 if none has links with all of them but one.
// A missing link counts as an agreement.
int CliqueSeparator::next_member(Rng& rng) const {
  int best = -1;
  float best_score = -2;
  for (const int i : links_from_[members_.front().node]) {
    const int next = links_[i].to;
    const int missing = size_of(members_) - neighbours_[next];
    if (missing > 1 || std::any_of(members_.begin(), members_.end(), [&](Member m) { return m.node == next; }))
      continue;
    const float noise = (size_of(members_) == 1 ? 10 : kNoise) * static_cast<float>(rng.unit());
    if (const float score = std::abs(pull_[next]) - static_cast<float>(missing) + noise; score > best_score) {
      best_score = score;
      best = next;
    }
  }
  return best;
}

// Fills members_, and returns how many of the first ones give the most violated row; 0 if none do.
int CliqueSeparator::grow(int start, Rng& rng) {
  members_.clear();
  join({start, false});
  float agreeing = 0;
  float most = kMinViolation;
  int best_size = 0;
  for (float violation = 0; size_of(members_) < kLargest && violation >= -1;) {
    const int next = next_member(rng);
    if (next < 0) break;
    agreeing += (static_cast<float>(2 * size_of(members_) - neighbours_[next]) - std::abs(pull_[next])) / 2;
    join({next, pull_[next] > 0});
    const int size = size_of(members_);
    violation = (static_cast<float>(agreeing_pairs(size)) - agreeing) * 5 / static_cast<float>(size);
    if (size >= 5 && size % 2 == 1 && violation > most) {
      most = violation;
      best_size = size;
    }
  }
  for (const Member member : members_) {
    for (const int i : links_from_[member.node]) {
      pull_[links_[i].to] = 0;
      neighbours_[links_[i].to] = 0;
    }
  }
  return best_size;
}

void CliqueSeparator::add_row(Relaxation& relaxation, int size) {
  literals_.clear();
  reason_.clear().word(Word::kClique).number(size);
  for (int i = 0; i < size; ++i) {
    reason_.all(unpack(triples_[members_[i].node])).number(members_[i].flipped ? 1 : 0);
    for (int j = 0; j < i; ++j) {
      const VarId var = relaxation.variable(link_key(triples_[members_[i].node], triples_[members_[j].node]));
      if (std::any_of(literals_.begin(), literals_.end(), [&](Literal lit) { return var_of(lit) == var; })) return;
      literals_.push_back(literal(var, members_[i].flipped == members_[j].flipped));
    }
  }
  relaxation.add_row(literals_, agreeing_pairs(size), reason_);
}

void CliqueSeparator::separate(Relaxation& relaxation, Rng& rng) {
  if (rounds_to_wait_-- > 0 || !has_three_hubs(relaxation.model())) return;
  const int rows = relaxation.lp().rows();
  build_graph(relaxation);
  for (int i = 0; i < std::min(kStarts, size_of(links_) / 8); ++i) {
    if (const int size = grow(links_[rng.below(size_of(links_))].from, rng); size > 0) add_row(relaxation, size);
  }
  // Most graphs have no such cliques.
  pause_ = relaxation.lp().rows() > rows ? 0 : std::min(2 * pause_ + 1, kLongestPause);
  rounds_to_wait_ = pause_;
}

}  // namespace uncross
