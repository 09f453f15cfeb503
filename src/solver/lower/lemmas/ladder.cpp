#include "solver/lower/lemmas/ladder.hpp"

#include <numeric>
#include <utility>

namespace uncross {

Ladder::Ladder(const Graph& core, LemmaLibrary& library, Statements& proof, OpenLemma open, const Stop& stop)
    : core_(core), proof_(proof), open_(std::move(open)), catalogue_(core, stop) {
  std::vector<Lemma>& all = catalogue_.lemmas();
  for (auto lemma = all.rbegin(); lemma != all.rend() && !all.back().exact; ++lemma) {
    has_news_ = library.supply(*lemma, proof, stop) || has_news_;
  }
  if (all.back().exact) next_ = size_of(all) - 1;
  skip_known();
}

void Ladder::skip_known() {
  while (!is_climbed() && lemmas()[next_].exact) ++next_;
}

void Ladder::run(std::int64_t work, const Stop& stop) {
  while (work > 0 && !is_climbed() && !stop.reached()) {
    Lemma& lemma = catalogue_.lemmas()[next_];
    if (rung_) {
      work -= rung_->climb(work, true, stop);
    } else {
      in_proof_ = proof_.lemma(lemma.graph);
      rung_ = open_(lemma.graph, in_proof_, stop);
      work -= rung_->climb(kFirstSlice, false, stop);
      if (!rung_->value()) {
        rung_->search().restart_with(catalogue_.copies_in(lemma.graph));
        work -= 4 * kFirstSlice;
      }
    }
    if (!rung_->value()) continue;
    lemma.bound = *rung_->value();
    lemma.exact = has_news_ = true;
    lemma.in_proof = in_proof_;
    std::iota(lemma.canonical_vertex.begin(), lemma.canonical_vertex.end(), 0);
    rung_.reset();
    skip_known();
  }
}

std::vector<Copy> Ladder::take_news() {
  has_news_ = false;
  return catalogue_.copies_in(core_);
}

}  // namespace uncross
