#include "solver/lower/lemmas/counting_prover.hpp"

#include <algorithm>
#include <utility>

#include "base/size.hpp"
#include "solver/lower/lemmas/count.hpp"

namespace uncross {

Demand CountingProver::demand() const {
  const bool is_current = next_ < 0 && swept_at_ == catalogue_.revision();
  return is_current || has_given_up_ ? Demand::kNothing : Demand::kSpareSlices;
}

void CountingProver::prove(Slice& slice) {
  std::int64_t work = catalogue_.fill(slice.stop);
  counted_at_.resize(catalogue_.size(), 0);
  do {
    work += step(slice.lower_bound());
  } while (slice.go_on(0, std::exchange(work, 0), nullptr) && demand() != Demand::kNothing);
}

bool CountingProver::has_news(const std::vector<Copy>& guests, int since) const {
  return std::ranges::any_of(guests, [&](const Copy& copy) { return catalogue_[copy.lemma].learned_at > since; });
}

// A sweep starts with the core. If it brings news, there is another.
std::int64_t CountingProver::step(Cost rival) {
  constexpr Cost kFarBehind = 3;
  std::int64_t work = 1;
  if (next_ < 0) {
    const bool has_swept = std::exchange(swept_at_, catalogue_.revision()) >= 0;
    if (has_news(catalogue_.guests_of_core(), std::exchange(core_counted_at_, swept_at_))) {
      Argument argument = count_guests(catalogue_.core(), catalogue_.guests_of_core(), catalogue_, work);
      if (argument.bound > best_.bound) best_ = std::move(argument);
      raise_to(best_.bound);
      theorems_ = best_.theorems;
      has_given_up_ = has_swept && rival > kMostProvenCrossings && best_.bound < rival / kFarBehind;
    }
  } else {
    const int number = catalogue_.order()[next_];
    const Lemma& lemma = catalogue_[number];
    if (!lemma.is_exact && has_news(lemma.guests, std::exchange(counted_at_[number], catalogue_.revision())))
      catalogue_.learn(number, count_guests(lemma.graph, lemma.guests, catalogue_, work));
  }
  if (++next_ == size_of(catalogue_.order())) next_ = -1;
  return work;
}

}  // namespace uncross
