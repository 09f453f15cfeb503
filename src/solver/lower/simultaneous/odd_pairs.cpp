#include "solver/lower/simultaneous/odd_pairs.hpp"

#include <algorithm>
#include <bit>

#include "base/size.hpp"
#include "solver/lower/plain_solver.hpp"
#include "uncross/variants.hpp"

namespace uncross {
namespace {

constexpr std::uint64_t kAllGraphs = (std::uint64_t{1} << kMaxSimultaneousGraphs) - 1;

void flip(std::vector<std::uint64_t>& bits, int bit) { bits[bit / 64] ^= std::uint64_t{1} << bit % 64; }
bool is_set(const std::vector<std::uint64_t>& bits, int bit) { return (bits[bit / 64] >> bit % 64 & 1) != 0; }

int lowest_bit(const std::vector<std::uint64_t>& bits) {
  const auto word = std::ranges::find_if(bits, [](std::uint64_t value) { return value != 0; });
  return word == bits.end() ? -1 : 64 * static_cast<int>(word - bits.begin()) + std::countr_zero(*word);
}

// With the vertices in order on a circle.
bool cross_in_circle(const Edge& e, const Edge& f) {
  const auto is_inside = [&](VertexId v) { return std::min(e.u, e.v) < v && v < std::max(e.u, e.v); };
  return is_inside(f.u) != is_inside(f.v);
}

}  // namespace

bool OddPairs::is_small_enough(const Graph& graph) {
  constexpr int kMostEdges = 120;
  return graph.edge_count() <= kMostEdges;
}

void OddPairs::prove(Slice& slice) {
  list_pairs();
  while (true) {
    const Cost bound = slice.lower_bound() + 1;
    ProofStream stream;
    Statements cases(proof_.stream() == nullptr ? nullptr : &stream);
    if (!proves(bound, cases, slice)) break;
    cases_ = stream.take_frames();
    raise_to(bound);
  }
  pairs_ = std::vector<Pair>();
}

void OddPairs::conclude() {
  if (proof_.stream() == nullptr) return;
  proof_.part(block_, kAllGraphs);
  proof_.stream()->append_frames(cases_);
}

void OddPairs::list_pairs() {
  constant_ = graph_.edge_count() * graph_.vertices;
  for (EdgeId e = 0; e < graph_.edge_count(); ++e) {
    for (EdgeId f = 0; f < e; ++f) {
      const Edge& a = graph_.edges[e];
      const Edge& b = graph_.edges[f];
      if (a.has(b.u) || a.has(b.v) || shared_graphs(members_, e, f) == 0) continue;
      Bits form(constant_ / 64 + 1, 0);
      for (const VertexId v : {b.u, b.v}) flip(form, e * graph_.vertices + v);
      for (const VertexId v : {a.u, a.v}) flip(form, f * graph_.vertices + v);
      if (cross_in_circle(a, b)) flip(form, constant_);
      pairs_.push_back({std::move(form), {f, e}, shared_graphs(members_, e, f)});
    }
  }
}

// Takes the free pairs that are not ignored to be even. Returns the pairs of some equations that sum to 1 = 0.
// Gaussian elimination, with the decided pairs first so that the free ones are few.
std::optional<std::vector<int>> OddPairs::contradiction(const std::vector<bool>& ignored) const {
  const int words = constant_ / 64 + 1;
  std::vector<Bits> with_pivot(constant_);
  std::vector<int> order;
  for (int i = 0; i < size_of(pairs_); ++i) {
    if (!ignored[i]) order.push_back(i);
  }
  std::stable_partition(order.begin(), order.end(), [&](int i) { return pairs_[i].state != State::kFree; });
  Bits row;
  for (const int i : order) {
    // Beyond its form, a row records the equations that it is the sum of.
    row = pairs_[i].form;
    if (pairs_[i].state == State::kOdd) flip(row, constant_);
    row.resize(words + pairs_.size() / 64 + 1, 0);
    flip(row, 64 * words + i);
    int pivot = lowest_bit(row);
    for (; pivot < constant_ && !with_pivot[pivot].empty(); pivot = lowest_bit(row))
      std::ranges::transform(row, with_pivot[pivot], row.begin(), std::bit_xor());
    if (pivot < constant_) with_pivot[pivot] = row;
    if (pivot != constant_) continue;
    std::erase_if(order, [&](int j) { return !is_set(row, 64 * words + j); });
    return order;
  }
  return std::nullopt;
}

void OddPairs::write_packing(const std::vector<std::vector<int>>& sets, Statements& cases) const {
  std::vector<Statements::Pairs> spelled(sets.size());
  for (std::size_t k = 0; k < sets.size(); ++k) {
    for (const int i : sets[k]) spelled[k].push_back(pairs_[i].edges);
  }
  cases.pack(spelled);
}

// Within the search, `bound` is about the free pairs.
bool OddPairs::proves(Cost bound, Statements& cases, Slice& slice) {
  const bool is_too_long = cases.stream() != nullptr && cases.stream()->kept_bytes() > kMostKeptProofBytes;
  if (bound > 0 && (is_too_long || !slice.report())) return false;
  ++tally_.nodes;
  // Contradictions without a common free pair each need an odd one.
  std::vector<bool> ignored(pairs_.size(), false);
  std::vector<std::vector<int>> sets;
  std::vector<int> smallest;  // the free pairs of the set that has the fewest
  std::size_t chosen = 0;
  for (Cost needed = 0; needed < bound;) {
    std::optional<std::vector<int>> found = contradiction(ignored);
    if (!found) return !sets.empty() && branch(sets[chosen], smallest, bound, cases, slice);
    std::vector<int> free = *found;
    std::erase_if(free, [&](int i) { return pairs_[i].state != State::kFree; });
    Cost cheapest = bound;
    for (const int i : free) {
      ignored[i] = true;
      cheapest = std::min(cheapest, pairs_[i].cost);
    }
    needed += cheapest;
    if (sets.empty() || free.size() < smallest.size()) {
      smallest = std::move(free);
      chosen = sets.size();
    }
    sets.push_back(std::move(*found));
  }
  write_packing(sets, cases);
  return true;
}

bool OddPairs::branch(const std::vector<int>& set, const std::vector<int>& free, Cost bound, Statements& cases,
                      Slice& slice) {
  bool holds = true;
  for (std::size_t k = 0; holds && k < free.size(); ++k) {
    Pair& pair = pairs_[free[k]];
    cases.flip(pair.edges);
    pair.state = State::kOdd;
    holds = proves(bound - pair.cost, cases, slice);
    pair.state = State::kEven;
  }
  write_packing({set}, cases);
  for (const int i : free) pairs_[i].state = State::kFree;
  return holds;
}

}  // namespace uncross
