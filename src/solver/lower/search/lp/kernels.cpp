#include "solver/lower/search/lp/kernels.hpp"

#include <utility>

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "solver/lower/search/lp/kernels.cpp"
#include <hwy/foreach_target.h>  // must come before highway.h
#include <hwy/highway.h>

HWY_BEFORE_NAMESPACE();
namespace uncross::HWY_NAMESPACE {

namespace hn = hwy::HWY_NAMESPACE;
using Floats = hn::CappedTag<float, kBatchRows>;

constexpr float kLeastSlope = 5;

using Steps = std::array<float, kBatchRows>;

HWY_INLINE hn::Vec<Floats> clamped(hn::Vec<Floats> value) {
  const Floats d;
  return hn::Min(hn::Max(value, hn::Set(d, -0.5F)), hn::Set(d, 0.5F));
}

// Plain loads beat the gather instructions of many processors, on some threefold.
template <std::size_t... kLane>
HWY_INLINE hn::Vec<Floats> collect(const float* point, const Literal* at, std::index_sequence<kLane...> /*lanes*/) {
  const std::array values{point[at[kLane % hn::Lanes(Floats())]]...};
  return hn::LoadU(Floats(), values.data());
}
HWY_INLINE hn::Vec<Floats> collect(const float* point, const Literal* at) {
  return collect(point, at, std::make_index_sequence<hn::MaxLanes(Floats())>());
}

// How far to move each multiplier of one vector of rows to (nearly) its best value, given all the others:
// a Newton step over the entries strictly inside the box, cut back by a secant if others wake up on the way.
HWY_INLINE hn::Vec<Floats> best_steps(const RowBatch& batch, std::size_t lane, const Literal* HWY_RESTRICT literals,
                                      const float* HWY_RESTRICT gains, const float* HWY_RESTRICT point,
                                      float* HWY_RESTRICT values) {
  const Floats d;
  const std::size_t special = std::size_t{batch.special_width} * kBatchRows;
  const std::size_t end = std::size_t{batch.width} * kBatchRows;
  auto activity = hn::Zero(d);
  auto slope = hn::Zero(d);
  for (std::size_t i = lane; i < special; i += kBatchRows) {
    const auto gain = hn::LoadU(d, gains + i);
    const auto value = hn::Xor(collect(point, literals + i), hn::And(gain, hn::SignBit(d)));
    hn::StoreU(value, d, values + i);
    activity = hn::Add(activity, clamped(value));
    slope = hn::Add(slope, hn::IfThenElseZero(hn::Eq(value, clamped(value)), hn::Abs(gain)));
  }
  for (std::size_t i = special + lane; i < end; i += kBatchRows) {
    const auto value = collect(point, literals + i);
    hn::StoreU(value, d, values + i);
    activity = hn::Add(activity, clamped(value));
    slope = hn::Add(slope, hn::IfThenElseZero(hn::Eq(value, clamped(value)), hn::Set(d, 1.0F)));
  }

  const auto violation =
      hn::Mul(hn::LoadU(d, &batch.damping[lane]), hn::Sub(hn::LoadU(d, &batch.need[lane]), activity));
  const auto step = hn::Max(hn::Div(violation, hn::Max(slope, hn::Set(d, kLeastSlope))),
                            hn::Neg(hn::LoadU(d, &batch.multiplier[lane])));
  auto after = hn::Zero(d);
  for (std::size_t i = lane; i < special; i += kBatchRows) {
    after = hn::Add(after, clamped(hn::MulAdd(step, hn::Abs(hn::LoadU(d, gains + i)), hn::LoadU(d, values + i))));
  }
  for (std::size_t i = special + lane; i < end; i += kBatchRows)
    after = hn::Add(after, clamped(hn::Add(hn::LoadU(d, values + i), step)));
  const auto wanted = hn::Max(hn::Abs(violation), hn::Set(d, 1e-9F));
  return hn::Mul(step, hn::Div(wanted, hn::Max(hn::AbsDiff(after, activity), wanted)));
}

// Rows of one batch may share a variable, so the steps are added one by one.
HWY_INLINE void spread(const RowBatch& batch, const Steps steps, const Literal* HWY_RESTRICT literals,
                       const float* HWY_RESTRICT gains, float* HWY_RESTRICT point) {
  std::size_t i = 0;
  for (; i < std::size_t{batch.special_width} * kBatchRows; i += kBatchRows) {
    for (std::size_t lane = 0; lane < kBatchRows; ++lane) point[literals[i + lane]] += steps[lane] * gains[i + lane];
  }
  for (; i < std::size_t{batch.width} * kBatchRows; i += kBatchRows) {
    for (std::size_t lane = 0; lane < kBatchRows; ++lane) point[literals[i + lane]] += steps[lane];
  }
}

void ascend_all(std::span<RowBatch> batches, const Literal* literals, const float* gains, float* point,
                float* scratch) {
  const Floats d;
  for (RowBatch& batch : batches) {
    Steps steps;
    bool at_rest = true;
    for (std::size_t lane = 0; lane < kBatchRows; lane += hn::Lanes(d)) {
      const auto step = best_steps(batch, lane, literals + batch.begin, gains + batch.gains, point, scratch);
      at_rest = at_rest && hn::AllTrue(d, hn::Eq(step, hn::Zero(d)));
      hn::StoreU(step, d, &steps[lane]);
      hn::StoreU(hn::Add(step, hn::LoadU(d, &batch.multiplier[lane])), d, &batch.multiplier[lane]);
    }
    if (!at_rest) spread(batch, steps, literals + batch.begin, gains + batch.gains, point);
  }
}

void recentre_all(std::span<float> point, std::span<float> centre, std::span<float> mean, float share, float stride) {
  const Floats d;
  const auto half = hn::Set(d, 0.5F);
  for (std::size_t i = 0; i < point.size(); i += hn::Lanes(d)) {
    const auto value = hn::LoadU(d, &point[i]);
    const auto target = hn::Add(clamped(value), half);
    const auto old_centre = hn::LoadU(d, &centre[i]);
    const auto beyond = hn::MulAdd(hn::Sub(target, old_centre), hn::Set(d, stride), old_centre);
    const auto new_centre = hn::Add(clamped(hn::Sub(beyond, half)), half);
    const auto old_mean = hn::LoadU(d, &mean[i]);
    hn::StoreU(hn::Add(value, hn::Sub(new_centre, old_centre)), d, &point[i]);
    hn::StoreU(new_centre, d, &centre[i]);
    hn::StoreU(hn::MulAdd(hn::Sub(target, old_mean), hn::Set(d, share), old_mean), d, &mean[i]);
  }
}

}  // namespace uncross::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace uncross {

HWY_EXPORT(ascend_all);
HWY_EXPORT(recentre_all);

void ascend_rows(std::span<RowBatch> batches, const Literal* literals, const float* gains, float* point,
                 float* scratch) {
  HWY_DYNAMIC_DISPATCH(ascend_all)(batches, literals, gains, point, scratch);
}

void recentre(std::span<float> point, std::span<float> centre, std::span<float> mean, float share, float stride) {
  HWY_DYNAMIC_DISPATCH(recentre_all)(point, centre, mean, share, stride);
}

void use_portable_kernels() { hwy::DisableTargets(~(HWY_EMU128 | HWY_SCALAR)); }

}  // namespace uncross
#endif
