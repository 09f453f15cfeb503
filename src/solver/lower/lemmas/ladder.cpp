#include "solver/lower/lemmas/ladder.hpp"

#include <utility>

#include "solver/lower/lemmas/copy_pool.hpp"
#include "solver/lower/lemmas/count.hpp"

namespace uncross {

// Counting, or a short search without lemmas, settles most of them.
std::int64_t Ladder::open(const Lemma& lemma, const Stop& stop) {
  std::int64_t work = 0;
  if (!catalogue_.is_induced_only())
    catalogue_.learn(catalogue_.order()[next_], count_guests(lemma.graph, lemma.guests, catalogue_, work));
  if (lemma.is_exact) return work;
  in_proof_ = proof_.lemma(lemma.graph);
  theorems_.clear();
  rung_ = open_(lemma.graph, in_proof_, stop);
  if (rung_->bounds().second > lemma.bound()) work += rung_->climb(kFirstSlice, false, stop);
  if (const auto [lower, upper] = rung_->bounds(); upper <= std::max(lower, lemma.bound())) return work;
  std::vector<Copy> copies = copy_pool(lemma.graph, lemma.guests, catalogue_);
  theorems_ = catalogue_.state(copies);
  rung_->search().restart_with(std::move(copies));
  return work + 4 * kFirstSlice;
}

void Ladder::run(std::int64_t work, const Stop& stop) {
  work -= catalogue_.fill(stop);
  while (work > 0 && !is_climbed() && !stop.reached()) {
    const int number = catalogue_.order()[next_];
    const Lemma& lemma = catalogue_[number];
    if (!lemma.is_exact && lemma.is_own_core && lemma.bound() <= kMostProvenCrossings) {
      work -= rung_ ? rung_->climb(work, true, stop) : open(lemma, stop);
      if (rung_) {
        const auto [lower, upper] = rung_->bounds();
        if (upper > std::max(lower, lemma.bound())) continue;
        catalogue_.mark_exact(number);
      }
    }
    release();
    ++next_;
  }
}

void Ladder::release() {
  if (!rung_) return;
  const std::unique_ptr<Rung> rung = std::move(rung_);
  rung->finish();
  catalogue_.learn(catalogue_.order()[next_], {rung->bounds().first, theorems_, {}}, in_proof_);
}

}  // namespace uncross
