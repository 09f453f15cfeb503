#include "formats/names/families.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <bit>
#include <cstdlib>
#include <set>
#include <tuple>

#include "base/input_error.hpp"
#include "base/size.hpp"
#include "formats/names/operations.hpp"

namespace uncross::family {
namespace {

int modulo(std::int64_t value, int n) { return static_cast<int>((value % n + n) % n); }

void require(bool holds, const char* condition) {
  if (!holds) throw InputError(condition);
}

// The field with q elements, as polynomials over the integers modulo a prime, each written as a number in that base.
class Field {
 public:
  explicit Field(int q) : q_(q) {
    while (q % p_ != 0) ++p_;
    while (q % p_ == 0) q /= p_;
    require(q == 1, "a Paley graph needs a prime power");
  }

  // a + factor * b
  [[nodiscard]] int sum(int a, int factor, int b) const {
    int result = 0;
    for (int unit = 1; unit < q_; unit *= p_) result += modulo(a / unit + factor * (b / unit), p_) * unit;
    return result;
  }

  // The even powers of x, once a polynomial for x^k is found with which x generates all.
  [[nodiscard]] std::vector<bool> squares() const {
    for (int reduction = 1;; ++reduction) {
      std::vector<bool> is_square(q_, false);
      int order = 0;
      int power = 1;
      do {
        is_square[power] = order++ % 2 == 0;
        power = sum(power * p_ % q_, power * p_ / q_, reduction);
      } while (power != 1 && order < q_);
      if (order == q_ - 1) return is_square;
    }
  }

 private:
  int q_;
  int p_ = 2;
};

template <class IsMove>
Graph board(int rows, int columns, IsMove is_move) {
  return graph_where(std::int64_t{rows} * columns, [&](VertexId u, VertexId v) {
    return is_move(v / columns - u / columns, std::abs(v % columns - u % columns));
  });
}

}  // namespace

Graph rings(int n, const std::vector<RingEdges>& edges) {
  require(n > 0, "this graph needs a size of at least 1");
  Graph graph;
  require_size(0, std::ssize(edges) * n - n / 2);
  std::set<std::tuple<int, int, int>> seen;
  for (const auto& [from, to, step] : edges) {
    const std::int64_t vertices = (std::max(from, to) + std::int64_t{1}) * n;
    require_size(vertices, 0);
    graph.vertices = std::max(graph.vertices, static_cast<int>(vertices));
    const int shift = modulo(step, n);
    require(from != to || shift != 0, "a step must not be a multiple of the size");
    if (!seen.emplace(from, to, shift).second) continue;
    seen.emplace(to, from, modulo(-shift, n));
    const int count = from == to && 2 * shift == n ? shift : n;
    require_size(0, graph.edge_count() + count);
    for (int i = 0; i < count; ++i) graph.edges.push_back({from * n + i, to * n + (i + shift) % n});
  }
  return graph;
}

Graph lcf(const Numbers& shifts, int repeats) {
  require_size(0, std::ssize(shifts) * repeats * 3 / 2);
  Graph graph = cycle(size_of(shifts) * repeats);
  const int n = graph.vertices;
  const auto partner = [&](VertexId v) { return modulo(v + shifts[v % shifts.size()], n); };
  for (VertexId v = 0; v < n; ++v) {
    const VertexId w = partner(v);
    if (partner(w) != v || modulo(w - v + 1, n) <= 2)
      throw InputError(fmt::format("this is no LCF code of a cubic graph: the chord from vertex {} of {} {}", v, n,
                                   partner(w) != v ? "does not lead back" : "is a loop, or an edge of the cycle"));
    if (v < w) graph.edges.push_back({v, w});
  }
  return graph;
}

Graph empty(int n) {
  require_size(n, 0);
  return {.vertices = n, .edges = {}};
}

Graph complete(int n) { return n == 0 ? Graph{} : turan(n, n); }

Graph multipartite(const Numbers& parts) {
  std::int64_t vertices = 0;
  std::int64_t edges = 0;
  for (const int part : parts) {
    edges += vertices * part;
    require_size(vertices += part, edges);
  }
  Graph graph;
  graph.edges.reserve(edges);
  for (const int part : parts) {
    for (VertexId v = graph.vertices; v < graph.vertices + part; ++v) {
      for (VertexId u = 0; u < graph.vertices; ++u) graph.edges.push_back({u, v});
    }
    graph.vertices += part;
  }
  return graph;
}

Graph turan(int n, int parts) {
  require(parts >= 1 && parts <= n, "a Turan graph needs 1 <= parts <= n");
  require_size(n, std::int64_t{parts} * (parts - 1) / 2);
  Numbers sizes(parts, n / parts);
  std::fill_n(sizes.begin(), n % parts, n / parts + 1);
  return multipartite(sizes);
}

Graph path(int n) {
  Graph graph = empty(n);
  for (VertexId v = 1; v < n; ++v) graph.edges.push_back({v - 1, v});
  return graph;
}

Graph cycle(int n) {
  require(n >= 3, "a cycle needs at least 3 vertices");
  return rings(n, {{0, 0, 1}});
}

Graph hamming(int dimension, int letters) {
  require(letters >= 2, "a Hamming graph needs at least 2 letters");
  std::int64_t vertices = 1;
  for (int i = 0; i < dimension; ++i) require_size(vertices *= letters, 0);
  require_size(0, vertices * dimension * (letters - 1) / 2);
  Graph graph = empty(1);
  for (int i = 0; i < dimension; ++i) graph = cartesian_product(graph, complete(letters));
  return graph;
}

Graph folded_cube(int dimension) {
  require(dimension >= 3, "a folded cube needs a dimension of at least 3");
  Graph graph = hamming(dimension - 1, 2);
  for (VertexId v = 0; 2 * v < graph.vertices; ++v) graph.edges.push_back({v, graph.vertices - 1 - v});
  return graph;
}

Graph generalized_petersen(int n, int k) {
  require(k >= 1 && 2 * k < n, "GP(n,k) needs 1 <= k < n/2");
  require_size(0, 3 * std::int64_t{n});
  Graph graph = cycle(n);
  graph.vertices = 2 * n;
  for (VertexId v = 0; v < n; ++v) graph.edges.insert(graph.edges.end(), {{v, n + v}, {n + v, n + (v + k) % n}});
  return graph;
}

Graph circulant(const Numbers& numbers) {
  std::vector<RingEdges> steps;
  for (std::size_t i = 1; i < numbers.size(); ++i) steps.push_back({0, 0, numbers[i]});
  return rings(numbers[0], steps);
}

Graph subsets(int n, int k, int common) {
  require(k >= 1 && k <= n && n < 64, "a graph of the k-subsets of n things needs 1 <= k <= n < 64");
  std::int64_t count = 1;
  for (int i = 0; i < std::min(k, n - k); ++i) require_size(count = count * (n - i) / (i + 1), 0);
  std::vector<std::uint64_t> sets{(std::uint64_t{1} << k) - 1};
  while (std::ssize(sets) < count) {  // the next larger number with as many bits
    const int zeros = std::countr_zero(sets.back());
    const std::uint64_t carried = sets.back() + (std::uint64_t{1} << zeros);
    sets.push_back(carried | (carried ^ sets.back()) >> 2 >> zeros);
  }
  return graph_where(count, [&](VertexId u, VertexId v) { return std::popcount(sets[u] & sets[v]) == common; });
}

Graph paley(int q) {
  require(q > 1 && q % 4 == 1, "a Paley graph needs a prime power that is 1 modulo 4");
  require_size(0, std::int64_t{q} * (q - 1) / 4);
  const Field field(q);
  const std::vector<bool> is_square = field.squares();
  return graph_where(q, [&](VertexId u, VertexId v) { return is_square[field.sum(v, -1, u)]; });
}

Graph flower_snark(int n) {
  require(n >= 3, "a flower snark needs at least 3 petals");
  Graph graph = rings(n, {{0, 1, 0}, {0, 2, 0}, {0, 3, 0}, {1, 1, 1}});
  require_size(0, 6 * std::int64_t{n});
  for (int i = 0; i < 2 * n; ++i) graph.edges.push_back({2 * n + i, 2 * n + (i + 1) % (2 * n)});
  return graph;
}

Graph goldberg_snark(int n) {
  require(n >= 3, "a Goldberg snark needs at least 3 blocks");
  // A pentagon 0 1 3 7 2 with the path 3 4 5 2 beside it, hung from the ring 6.
  return rings(n, {{0, 1, 0},
                   {1, 3, 0},
                   {3, 7, 0},
                   {7, 2, 0},
                   {2, 0, 0},
                   {3, 4, 0},
                   {4, 5, 0},
                   {5, 2, 0},
                   {7, 6, 0},
                   {6, 6, 1},
                   {0, 1, -1},
                   {4, 5, -1}});
}

Graph moebius_ladder(int vertices) {
  require(vertices >= 4 && vertices % 2 == 0, "a Moebius ladder is named by its vertices, an even number from 4 on");
  return circulant({vertices, 1, vertices / 2});
}

Graph knoedel(int degree, int vertices) {
  require(vertices % 2 == 0 && degree >= 1 && degree < static_cast<int>(std::bit_width(unsigned(vertices))),
          "Knoedel(d,n) needs an even n, and 2 <= 2^d <= n");
  std::vector<RingEdges> steps(degree);
  for (int k = 0; k < degree; ++k) steps[k] = {0, 1, (1 << k) - 1};
  return rings(vertices / 2, steps);
}

Graph queen(int rows, int columns) {
  return board(rows, columns, [](int down, int across) { return down == 0 || across == 0 || down == across; });
}

Graph knight(int rows, int columns) {
  return board(rows, columns, [](int down, int across) { return down * across == 2; });
}

}  // namespace uncross::family
