#include "solver/lower/lemmas/lemma_prover.hpp"

#include <algorithm>

#include "graph/basics.hpp"
#include "solver/lower/lemmas/copy_pool.hpp"

namespace uncross {
namespace {

constexpr double kTellingShare = 0.8;  // of another bound

}  // namespace

bool LemmaProver::is_pending() const {
  constexpr int kMostGraphs = 40'000;  // in the proof: rows name a lemma in 16 bits
  if (counting_ != nullptr && counting_->has_given_up()) return false;
  return (!ladder_.is_climbed() || handed_over_at_ < catalogue_.revision()) && proof_.graphs() <= kMostGraphs;
}

bool LemmaProver::do_lemmas_matter() const {
  if (counting_ == nullptr || (catalogue_.has_all_subgraphs() && is_unweighted(catalogue_.core()))) return true;
  return static_cast<double>(counting_->tally().lower_bound) >=
         kTellingShare * static_cast<double>(search_.tally().lower_bound);
}

// After each restart the search has the next turn.
Demand LemmaProver::demand() const {
  constexpr int kSearchSlicesPerSlice = 12;  // where lemmas seem not to matter
  constexpr int kOnSparseCores = 60;         // whose only large lemma is the core itself, without its weights
  const Graph& core = catalogue_.core();
  const int wait = core.edge_count() <= 2 * core.vertices ? kOnSparseCores : kSearchSlicesPerSlice;
  const bool is_due = do_lemmas_matter() || search_.slices() >= wait * (slices_ + 1);
  return is_pending() && is_due && search_.running() != nullptr ? Demand::kSlices : Demand::kNothing;
}

void LemmaProver::prove(Slice& slice) {
  ladder_.run(slice.work, slice.stop);
  const bool is_end_of_turn = ++slices_ % kSlicesPerTurn == 0 || ladder_.is_climbed() || !do_lemmas_matter();
  if (is_end_of_turn && handed_over_at_ < catalogue_.revision() && !slice.stop.reached())
    hand_over(slice.lower_bound());
}

// A restart loses the tree, so it takes a row that would have changed it.
void LemmaProver::hand_over(Cost rival) {
  constexpr double kLeastShortfall = 0.3;
  handed_over_at_ = catalogue_.revision();
  // The proof would name the lemmas' theorems, for a search that cannot catch up.
  const Cost own = std::max(search_.tally().lower_bound, counting_ == nullptr ? 0 : counting_->tally().lower_bound);
  if (rival > kMostProvenCrossings && static_cast<double>(own) < kTellingShare * static_cast<double>(rival)) return;
  std::vector<Copy> copies = copy_pool(catalogue_.core(), catalogue_.guests_of_core(), catalogue_);
  if (search_.is_saved()) std::erase_if(copies, [](const Copy& copy) { return !copy.is_induced(); });
  const double shortfall = search_.running()->shortfall(copies);
  const bool is_young = search_.slices() <= 2 + slices_ && do_lemmas_matter();
  if (copies.empty() || (shortfall < kLeastShortfall && !is_young)) return;
  static_cast<void>(catalogue_.state(copies));
  search_.restart_with(std::move(copies));
}

// The lemma at hand starts over with the rows that the theorems bring.
void LemmaProver::hurry(bool is_last_chance) {
  if (!is_last_chance) return;
  const int before = catalogue_.revision();
  catalogue_.cite_all();
  if (catalogue_.revision() > before) ladder_.release();
}

}  // namespace uncross
