// The inner loops of the LP solver, compiled for several instruction sets and chosen at run time.
#pragma once

#include <array>
#include <cstdint>
#include <span>

#include "solver/lower/search/lp/literal.hpp"

namespace uncross {

inline constexpr int kBatchRows = 8;  // rows that are updated together, one per vector lane

// The literals of a batch are interleaved: first one of each row, then the second of each, and so on.
// Short rows are padded with kZero.
struct RowBatch {
  std::array<float, kBatchRows> need{};  // what a row must sum to, with each literal's value lowered by 1/2
  std::array<float, kBatchRows> multiplier{};
  std::array<float, kBatchRows> mean{};
  std::array<float, kBatchRows> damping{};  // the share of its best step that a row takes
  std::uint32_t begin = 0;
  std::uint32_t width = 0;          // literals per row
  std::uint32_t special_width = 0;  // this many first literals may be complements, and have a gain of their own
  std::uint32_t gains = 0;          // where those begin
};

// One pass of coordinate ascent. `point` is the unclamped primal point, lowered by 1/2. `literals` holds
// variables alone: `gains` has the signs. `scratch` holds as many floats as the widest batch has literals.
void ascend_rows(std::span<RowBatch> batches, const Literal* literals, const float* gains, float* point,
                 float* scratch);

// A proximal step: `centre` moves `stride` times the way to the clamped point, and `point` moves along with it.
// `mean` moves by `share` towards the clamped point.
// The sizes are equal, and a multiple of kBatchRows.
void recentre(std::span<float> point, std::span<float> centre, std::span<float> mean, float share, float stride);

// From now on every kernel of the process is the one without vector instructions. For measuring their gain.
void use_portable_kernels();

}  // namespace uncross
