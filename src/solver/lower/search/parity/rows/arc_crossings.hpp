// The parity cost of the crossings between two arcs of a cycle, for any two places to cut it, in constant time.
#pragma once

#include <algorithm>
#include <bit>
#include <cstdint>
#include <vector>

#include "solver/lower/search/parity/rows/parity_kernels.hpp"

namespace uncross {

// The cheapest choice rounds each variable, and costs their doubts. The other parity flips the most doubtful one.
class ArcCrossings {
 public:
  void start(int length) {
    length_ = length;
    edges_ = 0;
    doubts_.assign(static_cast<std::size_t>(length + 1) * (length + 1), 0);
    cuts_.assign(length + 1, {});
    doubtful_.clear();
  }

  // For each edge of the cycle in turn. `value_with(i)` is its crossing with edge i.
  template <class Values>
  void add_edge(Values value_with) {
    const int second = edges_++;
    float sum = 0;
    for (int first = 0; first < length_; ++first) {
      const float z = first + 1 < second ? std::max(value_with(first), 0.F) : 0;
      const float doubt = std::min(z, 1 - z);
      sum += doubt;
      doubts_[place(first + 1, second + 1)] = doubts_[place(first + 1, second)] + sum;
      if (z > kLeastValue) doubtful_.push_back({first, second, z, doubt});
    }
  }

  void finish() {
    std::ranges::sort(doubtful_, std::greater(), &Crossing::doubt);
    for (std::size_t rank = 0; rank < doubtful_.size(); ++rank) {
      const Crossing& crossing = doubtful_[rank];
      const Cut own{rank < kRanks ? std::uint64_t{1} << rank : 0, crossing.value > 0.5F};
      cuts_[crossing.first + 1] ^= own;
      cuts_[crossing.second + 1] ^= own;
    }
    for (int i = 1; i <= length_; ++i) cuts_[i] ^= cuts_[i - 1];
    doubtful_.resize(std::min(doubtful_.size(), kRanks));
    doubtful_.emplace_back();
  }

  // The cuts are before edges i and j.
  [[nodiscard]] ParityCost between(int i, int j) const {
    if (i == j) return kNoVariables;
    const int low = std::min(i, j);
    const int high = std::max(i, j);
    const float rounded = 2 * doubts_[place(low, high)] - doubts_[place(low, low)] - doubts_[place(high, high)] +
                          doubts_[place(high, length_)] - doubts_[place(low, length_)];
    const std::size_t rank = std::countr_zero(cuts_[i].ranks ^ cuts_[j].ranks);
    const float flip = 1 - 2 * doubtful_[std::min(rank, doubtful_.size() - 1)].doubt;
    const auto odd = static_cast<float>(cuts_[i].is_odd != cuts_[j].is_odd);
    return {rounded + odd * flip, rounded + (1 - odd) * flip};
  }

 private:
  static constexpr float kLeastValue = 0.02F;
  static constexpr std::size_t kRanks = 64;

  struct Crossing {
    int first = 0;
    int second = 0;
    float value = 0;
    float doubt = 0;
  };
  // The crossings with one edge before a cut and one after it.
  struct Cut {
    std::uint64_t ranks = 0;  // among the most doubtful
    bool is_odd = false;      // the number that round to 1

    void operator^=(const Cut& other) {
      ranks ^= other.ranks;
      is_odd = is_odd != other.is_odd;
    }
  };

  [[nodiscard]] std::size_t place(int first, int second) const { return second * (length_ + 1) + first; }

  int length_ = 0;
  int edges_ = 0;
  std::vector<float> doubts_;  // the sum over the crossings whose edges come before `first` and before `second`
  std::vector<Cut> cuts_;
  std::vector<Crossing> doubtful_;
};

}  // namespace uncross
