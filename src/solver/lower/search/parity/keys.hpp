// Compact names for the variables that the search creates on demand: links and orders.
#pragma once

#include <algorithm>
#include <array>
#include <cstdint>
#include <optional>
#include <utility>

#include "solver/lower/search/model.hpp"

namespace uncross {

inline constexpr int kEdgeBits = 10;
static_assert(kMaxExactEdges == (1 << kEdgeBits) - 1);

// Three edges at one vertex, in increasing order. Its orientation is whether they leave it clockwise in that order.
using Triple = std::uint32_t;

constexpr Triple pack(EdgeId a, EdgeId b, EdgeId c) {
  return static_cast<Triple>(((a << kEdgeBits | b) << kEdgeBits) | c);
}
constexpr std::array<EdgeId, 3> unpack(Triple triple) {
  const auto bits = static_cast<int>(triple);
  return {bits >> (2 * kEdgeBits) & kMaxExactEdges, bits >> kEdgeBits & kMaxExactEdges, bits & kMaxExactEdges};
}

// Whether a, b, c leave their vertex clockwise: the orientation of `triple`, negated if `flipped`.
struct Side {
  Triple triple = 0;
  bool flipped = false;
};

constexpr Side side_of(EdgeId a, EdgeId b, EdgeId c) {
  const EdgeId lowest = std::min({a, b, c});
  const EdgeId highest = std::max({a, b, c});
  return {pack(lowest, a + b + c - lowest - highest, highest), ((a > b) != (a > c)) != (b > c)};
}

// A link is the XOR of two orientations. An order variable says which of two edges crosses a third one first.
using Key = std::uint64_t;
inline constexpr Key kNoKey = 0;
inline constexpr Key kOrderFlag = Key{1} << 63;

constexpr bool is_link(Key key) { return key != kNoKey && (key & kOrderFlag) == 0; }
constexpr Key pair_key(Triple s, Triple t) { return Key{std::min(s, t)} << 32 | std::max(s, t); }
constexpr std::pair<Triple, Triple> triples_of(Key link) {
  return {static_cast<Triple>(link >> 32), static_cast<Triple>(link)};
}

// The link of {a,b,c} and {a,b,d} always equals that of {c,d,a} and {c,d,b}: both tell whether ab alternates with cd.
// Returns that other name, for links that have one.
constexpr std::optional<Key> other_name(Key link) {
  const auto s = unpack(triples_of(link).first);
  const auto t = unpack(triples_of(link).second);
  std::array<EdgeId, 3> shared{};
  int count = 0;
  for (const EdgeId e : s) {
    if (e == t[0] || e == t[1] || e == t[2]) shared[count++] = e;
  }
  if (count != 2) return std::nullopt;
  const EdgeId c = s[0] + s[1] + s[2] - shared[0] - shared[1];
  const EdgeId d = t[0] + t[1] + t[2] - shared[0] - shared[1];
  return pair_key(side_of(c, d, shared[0]).triple, side_of(c, d, shared[1]).triple);
}

// Requires s != t.
constexpr Key link_key(Triple s, Triple t) {
  const Key key = pair_key(s, t);
  return std::min(key, other_name(key).value_or(key));
}

// "Along `base`, f comes before g". Requires f < g.
constexpr Key order_key(EdgeId base, EdgeId f, EdgeId g) { return kOrderFlag | pack(base, f, g); }

}  // namespace uncross
