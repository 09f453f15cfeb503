#include "variables.hpp"

#include <algorithm>
#include <utility>

namespace verify {
namespace {

constexpr int kEdgeBits = 10;
static_assert(kMostSearchedEdges < 1U << kEdgeBits);
constexpr std::uint64_t kOrderName = std::uint64_t{1} << 63;
constexpr std::uint64_t kThenName = std::uint64_t{1} << 62;

std::uint64_t name_of(const std::array<int, 3>& edges) {
  std::uint64_t name = 0;
  for (const int e : edges) name = name << kEdgeBits | static_cast<unsigned>(e);
  return name;
}

std::uint64_t name_of(const Turn& s, const Turn& t) {
  const std::uint64_t first = name_of(s.sorted);
  const std::uint64_t second = name_of(t.sorted);
  return std::min(first, second) << (3 * kEdgeBits) | std::max(first, second);
}

}  // namespace

Variables::Variables(const Graph& piece, Integer version) : graph_(piece), version_(version) {
  const std::size_t edges = piece.edges.size();
  require(edges <= kMostSearchedEdges, "the piece has too many edges for a search");
  Integer divisor = 0;
  for (const Edge& edge : piece.edges) divisor = edge.weight == kInfinite ? divisor : std::gcd(divisor, edge.weight);
  unit_ = std::max<Integer>(divisor * divisor, 1);
  crossing_.assign(edges * edges, kAlwaysZero);
  for (std::size_t e = 0; e < edges; ++e) {
    for (std::size_t f = e + 1; f < edges; ++f) {
      const Edge& first = piece.edges[e];
      const Edge& second = piece.edges[f];
      if (first.meets(second) || first.weight == kInfinite || second.weight == kInfinite) continue;
      crossing_[e * edges + f] = crossing_[f * edges + e] = count();
      pairs_.push_back({static_cast<int>(e), static_cast<int>(f)});
      costs_.push_back(first.weight * second.weight / unit_);
    }
  }
}

int Variables::number(std::uint64_t name) {
  const auto [entry, is_new] = others_.try_emplace(name, count());
  if (is_new) names_.push_back(name);
  return entry->second;
}

Turn Variables::turn(int a, int b, int c) const {
  const auto at = [&](int vertex) { return graph_.edges[b].has(vertex) && graph_.edges[c].has(vertex); };
  require(a != b && a != c && b != c && (at(graph_.edges[a].u) || at(graph_.edges[a].v)),
          "a triple is not three edges at one vertex");
  const int lowest = std::min({a, b, c});
  const int highest = std::max({a, b, c});
  return {{lowest, a + b + c - lowest - highest, highest}, ((a > b) != (a > c)) != (b > c)};
}

Literal Variables::differ(const Turn& s, const Turn& t) {
  require(s.sorted != t.sorted, "a link joins a triple to itself");
  std::uint64_t name = name_of(s, t);
  // The link of {a,b,c} and {a,b,d} is also that of {c,d,a} and {c,d,b}.
  std::array<int, 3> shared{};
  if (std::set_intersection(s.sorted.begin(), s.sorted.end(), t.sorted.begin(), t.sorted.end(), shared.begin()) ==
      &shared[2]) {
    const int c = std::accumulate(s.sorted.begin(), s.sorted.end(), -shared[0] - shared[1]);
    const int d = std::accumulate(t.sorted.begin(), t.sorted.end(), -shared[0] - shared[1]);
    name = std::min(name, name_of(turn(c, d, shared[0]), turn(c, d, shared[1])));
  }
  return 2 * number(name) + (s.flipped != t.flipped ? 1 : 0);
}

Literal Variables::before(int base, int f, int g) {
  require(f != g, "an order compares an edge with itself");
  return 2 * number(kOrderName | name_of({base, std::min(f, g), std::max(f, g)})) + (f > g ? 1 : 0);
}

Literal Variables::then(int base, int f, int g) {
  require(f != g, "an order compares an edge with itself");
  require(crossing(base, f) != kAlwaysZero && crossing(base, g) != kAlwaysZero, "these two edges cannot cross");
  return 2 * number(kThenName | name_of({base, f, g}));
}

Literal Variables::image(Literal literal, const std::vector<int>& edge_image) {
  const int variable = literal / 2;
  if (is_crossing(variable))
    return 2 * crossing(edge_image[pairs_[variable][0]], edge_image[pairs_[variable][1]]) + literal % 2;
  const std::uint64_t name = names_[variable - costs_.size()];
  if ((name & (kOrderName | kThenName)) != 0) return literal;
  const auto edge = [&](int place) { return edge_image[(name >> (place * kEdgeBits)) % (1U << kEdgeBits)]; };
  return differ(turn(edge(5), edge(4), edge(3)), turn(edge(2), edge(1), edge(0))) ^ (literal % 2);
}

Turn Variables::read_sorted_triple(Tokens& in) const {
  const std::array edges{read_edge(in), read_edge(in), read_edge(in)};
  require(edges[0] < edges[1] && edges[1] < edges[2], "a triple is not in increasing order");
  return turn(edges[0], edges[1], edges[2]);
}

int Variables::read(Tokens& in) {
  if (in.accept("x")) {
    const std::array edges{read_edge(in), read_edge(in)};
    require(crossing(edges[0], edges[1]) != kAlwaysZero, "these two edges cannot cross");
    return crossing(edges[0], edges[1]);
  }
  if (in.accept("s")) {
    const std::array triples{read_sorted_triple(in), read_sorted_triple(in)};
    return differ(triples[0], triples[1]) / 2;
  }
  if (version_ >= 2 && in.accept("t")) {
    const std::array edges{read_edge(in), read_edge(in), read_edge(in)};
    return then(edges[0], edges[1], edges[2]) / 2;
  }
  require(in.accept("y"), "expected a variable");
  const std::array edges{read_edge(in), read_edge(in), read_edge(in)};
  require(edges[1] < edges[2], "an order variable must name the lower edge first");
  return before(edges[0], edges[1], edges[2]) / 2;
}

}  // namespace verify
