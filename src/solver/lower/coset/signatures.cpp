#include "solver/lower/coset/signatures.hpp"

#include <algorithm>
#include <array>
#include <bit>
#include <bitset>

#include "base/rng.hpp"
#include "base/size.hpp"
#include "graph/basics.hpp"

namespace uncross {
namespace {

using OnChords = std::array<std::uint64_t, kMostCosetCycles>;
using OnEdges = std::array<std::uint64_t, kMostCosetEdges>;

// A breadth-first tree. Each edge outside it, a chord, closes one cycle of the basis.
class CycleBasis {
 public:
  CycleBasis(const Graph& graph, const Lists& darts) : graph_(graph) {
    std::bitset<kMostCosetEdges + 1> is_reached = 1;
    std::bitset<kMostCosetEdges> is_in_tree;
    tree_.reserve(graph.vertices);
    for (int next = -1; next < size_of(tree_); ++next) {
      for (const DartId dart : darts[next < 0 ? 0 : graph.head(tree_[next])]) {
        if (is_reached[graph.head(dart)]) continue;
        is_reached[graph.head(dart)] = is_in_tree[edge_of(dart)] = true;
        tree_.push_back(dart);
      }
    }
    for (EdgeId e = 0; e < graph.edge_count(); ++e) {
      if (!is_in_tree[e]) chords_[size_++] = e;
    }
  }

  [[nodiscard]] int size() const { return size_; }

  // Gives each edge the XOR of the values of the cycles through it.
  void spread(const OnChords& values, OnEdges& sums) const {
    std::array<std::uint64_t, kMostCosetEdges + 1> below;
    std::fill_n(below.begin(), graph_.vertices, 0);
    for (int i = 0; i < size_; ++i) {
      sums[chords_[i]] = values[i];
      below[graph_.edges[chords_[i]].u] ^= values[i];
      below[graph_.edges[chords_[i]].v] ^= values[i];
    }
    for (int i = size_of(tree_) - 1; i >= 0; --i)
      below[graph_.tail(tree_[i])] ^= sums[edge_of(tree_[i])] = below[graph_.head(tree_[i])];
  }

 private:
  const Graph& graph_;
  std::vector<DartId> tree_;
  std::array<EdgeId, kMostCosetCycles> chords_{};
  int size_ = 0;
};

// A bit for each pair i < j of cycles.
__extension__ using CyclePairs = unsigned __int128;
constexpr int place_of_pair(int i, int j) { return j * (j - 1) / 2 + i; }
constexpr int kMostCyclePairs = place_of_pair(0, kMostCosetCycles);

int lowest_pair(CyclePairs pairs) {
  const auto low = static_cast<std::uint64_t>(pairs);
  return low != 0 ? std::countr_zero(low) : 64 + std::countr_zero(static_cast<std::uint64_t>(pairs >> 64));
}

// The pairs that cross an odd number of times where an edge on `some` cycles crosses one on `others`.
CyclePairs wedge(std::uint64_t some, std::uint64_t others) {
  CyclePairs pairs = 0;
  for (std::uint64_t left = some | others; left != 0; left &= left - 1) {
    const int j = std::countr_zero(left);
    const std::uint64_t partners = (others >> j & 1) * some ^ (some >> j & 1) * others;
    pairs |= CyclePairs{partners & ((1U << j) - 1)} << place_of_pair(0, j);
  }
  return pairs;
}

// A basis of what crossings of adjacent edges add, in which no row has the lowest pair of another.
std::vector<CyclePairs> adjacent_rows(const Lists& darts, const OnEdges& cycles_on) {
  std::vector<CyclePairs> rows;
  rows.reserve(kMostCyclePairs);
  const auto lowest = [](CyclePairs row) { return row & -row; };
  for (VertexId v = 0; v < darts.size(); ++v) {
    for (int j = 2; j < darts.length(v); ++j) {  // the first edge is the sum of the others
      for (int i = 1; i < j; ++i) {
        CyclePairs row = wedge(cycles_on[edge_of(darts[v][i])], cycles_on[edge_of(darts[v][j])]);
        for (const CyclePairs other : rows) row ^= other & -static_cast<CyclePairs>((row & lowest(other)) != 0);
        if (row == 0) continue;
        for (CyclePairs& other : rows) other ^= row & -static_cast<CyclePairs>((other & lowest(row)) != 0);
        rows.push_back(row);
      }
    }
  }
  return rows;
}

// The image of each pair under a linear map that sends the rows to 0. Past 64 dimensions it has to mix them.
std::array<std::uint64_t, kMostCyclePairs> images_without(const std::vector<CyclePairs>& rows, int cycles) {
  CyclePairs pivots = 0;
  for (const CyclePairs row : rows) pivots |= row & -row;
  std::array<std::uint64_t, kMostCyclePairs> images{};
  for (int place = 0, used = 0; place < place_of_pair(0, cycles); ++place) {
    if ((pivots >> place & 1) == 0) images[place] = used < 64 ? std::uint64_t{1} << used++ : mix(place);
  }
  for (const CyclePairs row : rows) {
    for (CyclePairs left = row & (row - 1); left != 0; left &= left - 1)
      images[lowest_pair(row)] ^= images[lowest_pair(left)];
  }
  return images;
}

}  // namespace

Signatures signatures_of(const Graph& graph) {
  const Lists darts = darts_by_tail(graph);
  const CycleBasis basis(graph, darts);
  OnChords values{};
  OnEdges sums;
  for (int i = 0; i < basis.size(); ++i) values[i] = 1U << i;
  basis.spread(values, sums);
  const auto images = images_without(adjacent_rows(darts, sums), basis.size());

  // A signature is linear in the cycles on each of its two edges.
  std::array<OnEdges, kMostCosetCycles> with_cycle;
  for (int j = 0; j < basis.size(); ++j) {
    for (int i = 0; i < basis.size(); ++i)
      values[i] = i == j ? 0 : images[place_of_pair(std::min(i, j), std::max(i, j))];
    basis.spread(values, with_cycle[j]);
  }
  Signatures result;
  result.pairs.resize(graph.edges.size() * graph.edges.size() / 2 + 1);
  std::size_t count = 0;
  for (EdgeId e = 1; e < graph.edge_count(); ++e) {
    for (int j = 0; j < basis.size(); ++j) values[j] = with_cycle[j][e];
    basis.spread(values, sums);
    const Edge& own = graph.edges[e];
    const auto is_within = [&](VertexId v) { return (v < own.u) != (v < own.v); };
    for (EdgeId f = 0; f < e; ++f) {  // adjacent edges have the signature 0
      const Edge& other = graph.edges[f];
      result.target ^= sums[f] * static_cast<std::uint64_t>(is_within(other.u) != is_within(other.v));
      const auto cost = static_cast<int>(std::min<Cost>(crossing_cost(own, other), kHighestCosetBound));
      result.pairs[count] = {sums[f], static_cast<std::uint8_t>(f), static_cast<std::uint8_t>(e), cost};
      count += static_cast<int>(sums[f] != 0) & static_cast<int>(cost < kHighestCosetBound);
    }
  }
  result.pairs.resize(count);
  return result;
}

}  // namespace uncross
