#include "solver/lower/coset/decoder.hpp"

#include <bit>
#include <climits>
#include <numeric>
#include <utility>

#include "base/size.hpp"

namespace uncross {
namespace {

constexpr std::int64_t kMostLookUps = 1'500'000;  // past this, the search by LP is quicker

}  // namespace

Decoder::Decoder(Signatures signatures)
    : target_(signatures.target),
      pairs_(std::move(signatures.pairs)),
      slots_(std::bit_ceil(4 * pairs_.size() + 1), -1),
      work_left_(kMostLookUps) {
  std::int16_t count = 0;
  for (const Signatures::Pair pair : pairs_) {
    std::int16_t& slot = slots_[slot_of(pair.bits)];
    if (slot >= 0 && pairs_[slot].cost <= pair.cost) continue;
    if (slot < 0) slot = count++;
    pairs_[slot] = pair;
    hints_[hint_of(pair.bits)] = true;
  }
  pairs_.resize(count);
}

std::size_t Decoder::slot_of(std::uint64_t bits) const {
  std::size_t slot = hint_of(bits) * slots_.size() >> kHintBits;
  while (slots_[slot] >= 0 && pairs_[slots_[slot]].bits != bits) slot = (slot + 1) & (slots_.size() - 1);
  return slot;
}

void Decoder::sort_by_bits() {
  for (const Signatures::Pair& pair : pairs_) {
    for (std::uint64_t left = pair.bits; left != 0; left &= left - 1) ++starts_[std::countr_zero(left)];
  }
  std::partial_sum(starts_.begin(), starts_.end(), starts_.begin());
  with_bit_.resize(starts_.back());
  for (int i = 0; i < size_of(pairs_); ++i) {
    for (std::uint64_t left = pairs_[i].bits; left != 0; left &= left - 1)
      with_bit_[--starts_[std::countr_zero(left)]] = static_cast<std::uint16_t>(i);
  }
  barred_at_.assign(pairs_.size(), 0);
}

std::span<const std::uint16_t> Decoder::fewest_with_a_bit_of(std::uint64_t bits) const {
  int least = INT_MAX;  // the count, and then the bit
  for (; bits != 0; bits &= bits - 1) {
    const int bit = std::countr_zero(bits);
    least = std::min(least, 64 * (starts_[bit + 1] - starts_[bit]) + bit);
  }
  return std::span(with_bit_).subspan(starts_[least % 64], least / 64);
}

void Decoder::list(int cost, const Visit& visit) {
  if (cost == 2) {  // not worth sorting for
    for (int pair = 0; pair < size_of(pairs_); ++pair) {
      if (hints_[hint_of(target_ ^ pairs_[pair].bits)] && !choose(pair, target_, cost, visit)) return;
    }
    if (const int last = slots_[slot_of(target_)]; last >= 0 && pairs_[last].cost == cost) visit({&pairs_[last], 1});
    return;
  }
  if (cost > 2 && with_bit_.empty()) sort_by_bits();
  extend(target_, cost, visit);
}

// Both return whether to go on.
bool Decoder::choose(int pair, std::uint64_t missing, int cost, const Visit& visit) {
  if (pairs_[pair].cost >= cost || pairs_[pair].bits == missing) return true;
  chosen_.push_back(pairs_[pair]);
  const bool goes_on = extend(missing ^ pairs_[pair].bits, cost - pairs_[pair].cost, visit);
  chosen_.pop_back();
  return goes_on;
}

// Some pair of a set has the rarest of the missing bits.
bool Decoder::extend(std::uint64_t missing, int cost, const Visit& visit) {
  if (const int last = slots_[slot_of(missing)]; last >= 0 && pairs_[last].cost <= cost) {
    chosen_.push_back(pairs_[last]);
    const bool goes_on = visit(chosen_);
    chosen_.pop_back();
    if (!goes_on) return false;
  }
  if (cost < 2) return true;
  const std::span<const std::uint16_t> candidates = fewest_with_a_bit_of(missing);
  work_left_ -= size_of(candidates);
  if (is_out_of_work()) return false;
  if (cost == 2) {
    return std::ranges::all_of(candidates, [&](int pair) {
      return !hints_[hint_of(missing ^ pairs_[pair].bits)] || choose(pair, missing, cost, visit);
    });
  }
  for (const int pair : candidates) {
    if (barred_at_[pair] != 0) continue;
    barred_at_[pair] = static_cast<std::uint8_t>(cost);
    if (!choose(pair, missing, cost, visit)) return false;
  }
  for (const int pair : candidates) {
    if (barred_at_[pair] == cost) barred_at_[pair] = 0;
  }
  return true;
}

}  // namespace uncross
