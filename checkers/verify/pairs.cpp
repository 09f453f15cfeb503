#include "pairs.hpp"

#include <algorithm>
#include <bit>
#include <set>

#include "parts.hpp"

namespace verify {
namespace {

class PairCases {
 public:
  PairCases(Tokens& in, const Graph& graph, const std::vector<Integer>& members)
      : in_(in), graph_(graph), members_(members) {}

  // `paid` is the cost of the pairs that are decided to be odd.
  Integer check(Integer paid, int depth) {
    require(depth < kDeepestCase, "cases are nested too deeply");
    std::vector<Pair> decided;
    Integer least = kInfinite;
    while (in_.accept("flip")) {
      const Pair pair = decided.emplace_back(read_pair());
      require(is_odd_.emplace(pair, true).second, "a pair is decided twice");
      least = std::min(least, check(paid + cost(pair), depth + 1));
      is_odd_[pair] = false;
    }
    require(in_.accept("pack"), "expected a case of a part");
    std::set<Pair> taken;
    for (Integer left = in_.number(0, kLargestGraph); left > 0; --left) {
      const Integer more = read_odd_set(taken);
      paid = paid == kInfinite || more == kInfinite ? kInfinite : paid + more;
    }
    for (const Pair& pair : decided) is_odd_.erase(pair);
    return std::min(least, paid);
  }

 private:
  using Pair = std::pair<int, int>;

  Pair read_pair() {
    const Pair pair{in_.index(graph_.edges.size()), in_.index(graph_.edges.size())};
    const Edge& e = graph_.edges[pair.first];
    const Edge& f = graph_.edges[pair.second];
    require(pair.first < pair.second && e.u != e.v && f.u != f.v && !e.meets(f),
            "a pair is not two edges in increasing order with four ends");
    return pair;
  }

  [[nodiscard]] Integer cost(const Pair& pair) const {
    return std::popcount(static_cast<std::uint64_t>(members_[pair.first] & members_[pair.second]));
  }

  // Returns the least cost of its undecided pairs, of which one is odd, and adds them to `taken`.
  Integer read_odd_set(std::set<Pair>& taken) {
    std::set<std::pair<int, int>> uneven;  // an edge, and a vertex that an odd number of its partners end at
    bool has_odd_pair = false;
    Integer least = kInfinite;
    for (Integer left = in_.number(1, kLargestGraph); left > 0; --left) {
      const Pair pair = read_pair();
      const Edge& e = graph_.edges[pair.first];
      const Edge& f = graph_.edges[pair.second];
      for (const Pair& entry : {Pair{pair.first, f.u}, {pair.first, f.v}, {pair.second, e.u}, {pair.second, e.v}}) {
        if (uneven.erase(entry) == 0) uneven.insert(entry);
      }
      const auto is_inside = [&](int v) { return std::min(e.u, e.v) < v && v < std::max(e.u, e.v); };
      has_odd_pair = has_odd_pair != (is_inside(f.u) != is_inside(f.v));
      if (const auto decision = is_odd_.find(pair); decision != is_odd_.end()) {
        has_odd_pair = has_odd_pair != decision->second;
      } else {
        require(taken.insert(pair).second, "an undecided pair occurs twice in a packing");
        least = std::min(least, cost(pair));
      }
    }
    require(uneven.empty(), "the parity of a set of pairs depends on the drawing");
    require(has_odd_pair, "a set of pairs has the right parity without a further crossing");
    return least;
  }

  Tokens& in_;
  const Graph& graph_;
  const std::vector<Integer>& members_;
  std::map<Pair, bool> is_odd_;
};

}  // namespace

Integer check_pairs(Tokens& in, const Graph& graph, const std::vector<Integer>& members) {
  return PairCases(in, graph, members).check(0, 0);
}

}  // namespace verify
