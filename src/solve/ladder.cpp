#include "solve/ladder.hpp"

#include <numeric>
#include <utility>

namespace uncross {

Ladder::Ladder(const Graph& core, LemmaLibrary& library, Statements& proof, CoreSolver::Setup setup, const Stop& stop)
    : core_(core), proof_(proof), setup_(std::move(setup)), catalogue_(core, stop) {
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
    if (solver_) {
      work -= solver_->run(work, true, stop);
    } else {
      in_proof_ = proof_.lemma(lemma.graph);
      solver_ = std::make_unique<CoreSolver>(lemma.graph, proof_, in_proof_, setup_);
      solver_->draw(stop);
      solver_->bound_cheaply(stop);
      work -= solver_->run(kFirstSlice, false, stop);
      if (!solver_->is_solved()) {
        solver_->restart_with(catalogue_.copies_in(lemma.graph));
        work -= 4 * kFirstSlice;
      }
    }
    if (!solver_->is_solved()) continue;
    lemma.bound = solver_->lower_bound();
    lemma.exact = has_news_ = true;
    lemma.in_proof = in_proof_;
    std::iota(lemma.canonical_vertex.begin(), lemma.canonical_vertex.end(), 0);
    solver_.reset();
    skip_known();
  }
}

std::optional<std::vector<Copy>> Ladder::take_news() {
  if (!std::exchange(has_news_, false)) return std::nullopt;
  return catalogue_.copies_in(core_);
}

}  // namespace uncross
