// Lists the sets of crossings whose signatures add up to the target.
#pragma once

#include <array>
#include <bitset>
#include <functional>
#include <span>

#include "solver/lower/coset/signatures.hpp"

namespace uncross {

class Decoder {
 public:
  // Returns whether to go on.
  using Visit = std::function<bool(std::span<const Signatures::Pair>)>;

  explicit Decoder(Signatures signatures);

  // Visits sets of this cost; at least one if there is any, unless it runs out of work. Requires that no set is
  // cheaper.
  void list(int cost, const Visit& visit);
  [[nodiscard]] bool is_out_of_work() const { return work_left_ <= 0; }

 private:
  static constexpr int kHintBits = 15;

  [[nodiscard]] static std::size_t hint_of(std::uint64_t bits) { return bits * 0x9E3779B97F4A7C15 >> (64 - kHintBits); }
  [[nodiscard]] std::size_t slot_of(std::uint64_t bits) const;
  void sort_by_bits();
  [[nodiscard]] std::span<const std::uint16_t> fewest_with_a_bit_of(std::uint64_t bits) const;
  bool extend(std::uint64_t missing, int cost, const Visit& visit);
  bool choose(int pair, std::uint64_t missing, int cost, const Visit& visit);

  std::uint64_t target_;
  std::vector<Signatures::Pair> pairs_;  // the cheapest with each signature
  std::vector<std::int16_t> slots_;      // a hash table of them
  std::bitset<1 << kHintBits> hints_;    // says at once of most signatures that they are not in it
  std::array<int, 65> starts_{};         // in `with_bit_`
  std::vector<std::uint16_t> with_bit_;
  std::vector<std::uint8_t> barred_at_;  // the cost that was left when all sets with this pair were listed, or 0
  std::vector<Signatures::Pair> chosen_;
  std::int64_t work_left_;
};

}  // namespace uncross
