#include "solver/lower/search/parity/relaxation.hpp"

#include <algorithm>
#include <utility>

#include "base/rng.hpp"
#include "base/size.hpp"

namespace uncross {
namespace {

// Rounds that a row with a zero multiplier is kept, and a variable that is in no row.
constexpr int kRowPatience = 1;
constexpr int kVariablePatience = 25;

}  // namespace

Relaxation::Relaxation(const Model& model, double scale)
    : model_(&model), scale_(scale), lp_(model.costs(), scale), first_extra_(lp_.variables()) {}

VarId Relaxation::variable(Key key, bool lasting) {
  constexpr float kUndecided = 0.5F;
  VarId var = find(key);
  if (var >= 0) return var;
  if (unused_.empty()) {
    var = lp_.add_variable(kUndecided);
    extras_.emplace_back();
  } else {
    var = unused_.back();
    unused_.pop_back();
    lp_.reuse_variable(var, kUndecided);
  }
  extras_[var - first_extra_] = {.key = key, .idle = 0, .lasting = lasting};
  variable_of_.insert(key, var);
  return var;
}

void Relaxation::name(VarId var, Reason& reason) const {
  const auto [high, low] = triples_of(key(var));
  if (model_->is_crossing(var)) {
    reason.word(Word::kCross).number(model_->edges_of(var).first).number(model_->edges_of(var).second);
  } else if (is_link(key(var))) {
    reason.word(Word::kLink).all(unpack(high)).all(unpack(low));
  } else {
    reason.word(Word::kBefore).all(unpack(low));
  }
}

bool Relaxation::add_parity_row(std::span<const Literal> literals, Reason& equations) {
  const auto named = [&](Literal lit) { return is_complement(lit) && !lp_.is_fixed(var_of(lit)); };
  equations.word(Word::kNot).number(static_cast<int>(std::count_if(literals.begin(), literals.end(), named)));
  for (const Literal lit : literals) {
    if (named(lit)) name(var_of(lit), equations);
  }
  return add_row(literals, 1, equations);
}

bool Relaxation::add_row(std::span<const Literal> literals, int at_least, const Reason& reason) {
  std::uint64_t hash = at_least - 1;
  for (const Literal lit : literals) hash += mix(lit);
  if (!present_.insert(hash, 0)) return false;
  lp_.add_row(literals, at_least);
  rows_.push_back({.hash = hash,
                   .reason_begin = static_cast<std::uint32_t>(words_.size()),
                   .reason_size = static_cast<std::uint32_t>(reason.view().size())});
  words_.insert(words_.end(), reason.view().begin(), reason.view().end());
  return true;
}

void Relaxation::tidy() {
  drop_idle_rows();
  drop_idle_variables();
}

void Relaxation::drop_idle_rows() {
  std::vector<int> kept;
  kept.reserve(rows_.size());
  for (int row = 0; row < size_of(rows_); ++row) {
    int& idle = rows_[row].idle;
    idle = lp_.multiplier(row) > 0 ? 0 : idle + 1;
    if (idle <= kRowPatience && !lp_.is_settled(row)) kept.push_back(row);
  }
  keep_rows(kept);
}

void Relaxation::thin(double share) {
  std::vector<int> kept;
  for (int row = 0; row < size_of(rows_); ++row) {
    if (!lp_.is_settled(row)) kept.push_back(row);
  }
  std::stable_sort(kept.begin(), kept.end(), [&](int a, int b) { return lp_.multiplier(a) > lp_.multiplier(b); });
  kept.resize(static_cast<std::size_t>(share * static_cast<double>(kept.size())));
  keep_rows(kept);
}

void Relaxation::keep_rows(std::span<const int> kept) {
  lp_.keep_rows(kept);
  const std::vector<RowNote> old_rows = std::exchange(rows_, {});
  const std::vector<Token> old_words = std::exchange(words_, {});
  rows_.reserve(old_rows.size());
  words_.reserve(old_words.size());
  present_.clear();
  for (const int row : kept) {
    RowNote note = old_rows[row];
    const auto begin = old_words.begin() + note.reason_begin;
    note.reason_begin = static_cast<std::uint32_t>(words_.size());
    words_.insert(words_.end(), begin, begin + note.reason_size);
    rows_.push_back(note);
    present_.insert(note.hash, 0);
  }
}

void Relaxation::drop_idle_variables() {
  std::vector<char> used(lp_.variables(), 0);
  for (int row = 0; row < lp_.rows(); ++row) {
    for (const Literal lit : lp_.special_literals(row)) used[var_of(lit)] = 1;
  }
  variable_of_.clear();
  for (VarId var = first_extra_; var < lp_.variables(); ++var) {
    Extra& extra = extras_[var - first_extra_];
    if (extra.key == kNoKey) continue;
    extra.idle = used[var] != 0 || extra.lasting || lp_.is_fixed(var) ? 0 : extra.idle + 1;
    if (extra.idle > kVariablePatience) {
      extra.key = kNoKey;
      unused_.push_back(var);
    } else {
      variable_of_.insert(extra.key, var);
    }
  }
}

void Relaxation::park() {
  variable_of_ = FlatMap();
  present_ = FlatMap();
  rows_.shrink_to_fit();
  words_.shrink_to_fit();
  lp_.park();
}

std::size_t Relaxation::bytes() const {
  return lp_.bytes() + sizeof(Extra) * extras_.capacity() + sizeof(RowNote) * rows_.capacity() + 2 * words_.capacity();
}

}  // namespace uncross
