#include "solver/lower/search/parity/rows/parity_kernels.hpp"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "solver/lower/search/parity/rows/parity_kernels.cpp"
#include <hwy/foreach_target.h>  // must come before highway.h
#include <hwy/highway.h>

HWY_BEFORE_NAMESPACE();
namespace uncross::HWY_NAMESPACE {

namespace hn = hwy::HWY_NAMESPACE;
using Floats = hn::CappedTag<float, kLanes>;

constexpr float kNegligible = 0.01F;

// Relaxes one edge in both directions, and raises `gain` to what that takes off the distances.
HWY_INLINE void relax(const ParityEdge& edge, std::size_t lanes, LaneDistances* distances, hn::Vec<Floats>& gain) {
  const Floats d;
  const auto even = hn::Set(d, edge.cost[0]);
  const auto odd = hn::Set(d, edge.cost[1]);
  auto& u = distances[edge.u].by_parity;
  auto& v = distances[edge.v].by_parity;
  for (std::size_t i = 0; i < lanes; i += hn::Lanes(d)) {
    const auto u0 = hn::Load(d, &u[0][i]);
    const auto u1 = hn::Load(d, &u[1][i]);
    const auto v0 = hn::Load(d, &v[0][i]);
    const auto v1 = hn::Load(d, &v[1][i]);
    const auto new_u0 = hn::Min(u0, hn::Min(hn::Add(v0, even), hn::Add(v1, odd)));
    const auto new_u1 = hn::Min(u1, hn::Min(hn::Add(v1, even), hn::Add(v0, odd)));
    const auto new_v0 = hn::Min(v0, hn::Min(hn::Add(u0, even), hn::Add(u1, odd)));
    const auto new_v1 = hn::Min(v1, hn::Min(hn::Add(u1, even), hn::Add(u0, odd)));
    hn::Store(new_u0, d, &u[0][i]);
    hn::Store(new_u1, d, &u[1][i]);
    hn::Store(new_v0, d, &v[0][i]);
    hn::Store(new_v1, d, &v[1][i]);
    gain = hn::Max(gain, hn::Sub(hn::Add(hn::Add(u0, u1), hn::Add(v0, v1)),
                                 hn::Add(hn::Add(new_u0, new_u1), hn::Add(new_v0, new_v1))));
  }
}

int relax_all(std::span<const ParityEdge> edges, int lanes, std::span<LaneDistances> distances) {
  const Floats d;
  for (int pass = 1;; ++pass) {
    auto gain = hn::Zero(d);
    if (pass % 2 == 1) {
      for (const ParityEdge& edge : edges) relax(edge, lanes, distances.data(), gain);
    } else {
      for (std::size_t i = edges.size(); i-- > 0;) relax(edges[i], lanes, distances.data(), gain);
    }
    if (hn::AllTrue(d, hn::Le(gain, hn::Set(d, kNegligible)))) return pass;
  }
}

void join_all(std::span<const float> z, float toll, std::span<float> even, std::span<float> odd) {
  const Floats d;
  for (std::size_t i = 0; i < z.size(); i += hn::Lanes(d)) {
    const auto value = hn::LoadU(d, &z[i]);
    const auto as_zero = hn::Add(value, hn::Set(d, toll));
    const auto as_one = hn::Sub(hn::Set(d, 1 + toll), value);
    const auto was_even = hn::LoadU(d, &even[i]);
    const auto was_odd = hn::LoadU(d, &odd[i]);
    hn::StoreU(hn::Min(hn::Add(was_even, as_zero), hn::Add(was_odd, as_one)), d, &even[i]);
    hn::StoreU(hn::Min(hn::Add(was_odd, as_zero), hn::Add(was_even, as_one)), d, &odd[i]);
  }
}

}  // namespace uncross::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace uncross {

HWY_EXPORT(relax_all);
HWY_EXPORT(join_all);

int relax_until_stable(std::span<const ParityEdge> edges, int lanes, std::span<LaneDistances> distances) {
  return HWY_DYNAMIC_DISPATCH(relax_all)(edges, lanes, distances);
}

void join_each(std::span<const float> z, float toll, std::span<float> even, std::span<float> odd) {
  HWY_DYNAMIC_DISPATCH(join_all)(z, toll, even, odd);
}

}  // namespace uncross
#endif
