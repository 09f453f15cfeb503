#include "coset.hpp"

#include <algorithm>
#include <array>
#include <bit>
#include <bitset>
#include <unordered_map>

namespace verify {
namespace {

constexpr std::size_t kMostCosetEdges = 64;
constexpr std::size_t kMostCosetCycles = 16;
constexpr Integer kHighestCosetBound = 5;

using EdgeSet = std::bitset<kMostCosetEdges>;
__extension__ using Signature = unsigned __int128;  // a bit for each pair of cycles

// For each edge, the cycles through it: those that the edges outside a spanning forest close.
std::vector<unsigned> cycles_on_edges(const Graph& graph) {
  Components forest(graph.vertices);
  std::vector<EdgeSet> from_root(graph.vertices);
  std::vector<unsigned> cycles_on(graph.edges.size(), 0);
  for (std::size_t e = 0, cycles = 0; e < graph.edges.size(); ++e) {
    const auto [u, v, weight] = graph.edges[e];
    const EdgeSet closed = (from_root[u] ^ from_root[v]).flip(e);
    if (forest.find(u) == forest.find(v)) {
      require(cycles < kMostCosetCycles, "the graph has too many cycles");
      for (std::size_t f = 0; f <= e; ++f) cycles_on[f] |= closed[f] ? 1U << cycles : 0;
      ++cycles;
      continue;
    }
    for (int w = 0; w < graph.vertices; ++w) {
      if (forest.find(w) == forest.find(v)) from_root[w] ^= closed;
    }
    forest.join(u, v);
  }
  return cycles_on;
}

Signature signature_of(unsigned some, unsigned others) {
  Signature pairs = 0;
  for (unsigned j = 1; (some | others) >> j != 0; ++j) {
    const unsigned partners = (others >> j & 1) * some ^ (some >> j & 1) * others;
    pairs |= Signature{partners % (1U << j)} << j * (j - 1) / 2;
  }
  return pairs;
}

int lowest_bit(Signature signature) {
  const auto low = static_cast<std::uint64_t>(signature);
  return low != 0 ? std::countr_zero(low) : 64 + std::countr_zero(static_cast<std::uint64_t>(signature >> 64));
}

// Gaussian elimination, by rows that lack the lowest bits of those before them. It is linear, and leaves 0 exactly of
// the sums of rows.
Signature reduced(Signature signature, const std::vector<Signature>& rows) {
  for (const Signature row : rows) signature ^= row & -static_cast<Signature>((signature & row & -row) != 0);
  return signature;
}

class CrossingSets {
 public:
  void add(Signature signature, Integer cost) {
    const auto [entry, is_new] = cheapest_.try_emplace(signature, Choice{cost});
    entry->second.cost = std::min(entry->second.cost, cost);
    for (; is_new && signature != 0; signature &= signature - 1) with_bit_[lowest_bit(signature)].push_back(&*entry);
  }

  // Whether some set that costs at most `most` has this sum. One of its crossings has any given bit of the sum.
  bool has_one(Signature sum, Integer most) {
    if (sum == 0) return true;
    if (const auto one = cheapest_.find(sum); one != cheapest_.end() && one->second.cost <= most) return true;
    if (most < 2) return false;
    const std::vector<Entry*>* fewest = &with_bit_[lowest_bit(sum)];
    for (Signature bits = sum; bits != 0; bits &= bits - 1) {
      if (with_bit_[lowest_bit(bits)].size() < fewest->size()) fewest = &with_bit_[lowest_bit(bits)];
    }
    for (Entry* const entry : *fewest) {
      auto& [signature, choice] = *entry;
      if (choice.tried_at != 0 || choice.cost >= most) continue;
      choice.tried_at = most;  // later branches can do without it
      if (has_one(sum ^ signature, most - choice.cost)) return true;
    }
    for (Entry* const entry : *fewest) {
      if (entry->second.tried_at == most) entry->second.tried_at = 0;
    }
    return false;
  }

 private:
  struct Choice {
    Integer cost = 0;
    Integer tried_at = 0;
  };
  using Entry = std::pair<const Signature, Choice>;
  using Hash = decltype([](Signature s) { return static_cast<std::size_t>(s ^ s >> 61); });

  std::unordered_map<Signature, Choice, Hash> cheapest_{4096};
  std::array<std::vector<Entry*>, 128> with_bit_;
};

}  // namespace

Integer check_coset(Tokens& in, const Graph& graph) {
  const Integer bound = in.number(1, kHighestCosetBound);
  require(graph.edges.size() <= kMostCosetEdges, "the graph has too many edges");
  const std::vector<unsigned> cycles_on = cycles_on_edges(graph);
  std::vector<Signature> adjacent;
  for (std::size_t e = 0; e < graph.edges.size(); ++e) {
    for (std::size_t f = 0; f < e; ++f) {
      if (!graph.edges[e].meets(graph.edges[f])) continue;
      if (const Signature row = reduced(signature_of(cycles_on[e], cycles_on[f]), adjacent); row != 0)
        adjacent.push_back(row);
    }
  }
  CrossingSets sets;
  Signature on_a_circle = 0;
  for (std::size_t e = 0; e < graph.edges.size(); ++e) {
    for (std::size_t f = 0; f < e; ++f) {
      const Edge& one = graph.edges[e];
      const Edge& other = graph.edges[f];
      if (one.meets(other)) continue;
      const Signature signature = reduced(signature_of(cycles_on[e], cycles_on[f]), adjacent);
      const auto is_within = [&](int v) { return (v < one.u) != (v < one.v); };
      if (is_within(other.u) != is_within(other.v)) on_a_circle ^= signature;
      if (one.weight < bound && other.weight < bound) sets.add(signature, one.weight * other.weight);
    }
  }
  require(!sets.has_one(on_a_circle, bound - 1), "a cheaper set of crossings has the signature of a drawing");
  return bound;
}

}  // namespace verify
