#include "rows.hpp"

#include <algorithm>
#include <set>

#include "along.hpp"
#include "kuratowski.hpp"
#include "ordering.hpp"

namespace verify {

Row RowReader::read(Tokens& in, const Fixings& fixings) {
  if (in.accept("rotation")) return read_rotation_row(in);
  if (in.accept("order")) return read_order_row(in);
  if (in.accept("copy")) return read_lemma_row(in, false);
  if (variables_.version() >= 3 && in.accept("along")) return read_lemma_row(in, true);
  if (in.accept("kuratowski")) return {read_kuratowski_clause(in, variables_), 1};
  if (variables_.version() >= 2) {
    if (in.accept("clique")) return read_clique_row(in);
    if (in.accept("shadow")) return {read_shadow_clause(in, variables_), 1};
    if (in.accept("needs")) return read_needs_row(in, variables_);
    if (in.accept("either")) return read_either_row(in, variables_);
    if (in.accept("cyclic")) return read_cyclic_row(in, variables_);
    if (in.accept("triangle")) return read_triangle_row(in, variables_);
  }
  return read_parity_row(in, fixings);
}

// "EQUATIONS not k V1 ... Vk": the drawing differs from an assignment that has the wrong parity. In that assignment
// fixed variables have their values, V1 ... Vk are 1, and the others are 0.
Row RowReader::read_parity_row(Tokens& in, const Fixings& fixings) {
  const Equation& sum = equations_.read_sum(in);
  Row row{std::vector<Literal>(sum.terms.size()), 1};
  bool parity = false;
  std::size_t free = 0;
  for (const int variable : sum.terms) {
    const int value = fixings.value(variable);
    parity = parity != (value == 1);
    row.literals[free] = 2 * variable;
    free += value == Fixings::kFree ? 1 : 0;
  }
  row.literals.resize(free);
  for (Integer left = in.number(0, kLargestNumber); left > 0; --left) {
    const int variable = variables_.read(in);
    const auto named = std::find(row.literals.begin(), row.literals.end(), 2 * variable);
    if (named == row.literals.end()) {
      require(fixings.value(variable) == 1, "a row names a variable twice, or one that is not in its equation");
      continue;
    }
    *named += 1;
    parity = !parity;
  }
  require(parity != sum.parity, "a row forbids an assignment of the right parity");
  return row;
}

// "rotation a b c d": of the three pairings of four edges at a vertex, at least two do not alternate.
Row RowReader::read_rotation_row(Tokens& in) {
  std::array<int, 4> edges{};
  for (int& e : edges) e = variables_.read_edge(in);
  const auto [a, b, c, d] = edges;
  Row row{{}, 2};
  for (const auto& [partner, x, y] : {std::array{b, c, d}, std::array{c, b, d}, std::array{d, b, c}}) {
    row.literals.push_back(variables_.differ(variables_.turn(a, partner, x), variables_.turn(a, partner, y)) ^ 1);
  }
  return row;
}

// "clique k T1 F1 ... Tk Fk": of k bits, at least floor((k - 1)^2 / 4) pairs are equal.
Row RowReader::read_clique_row(Tokens& in) {
  constexpr Integer kLargestClique = 100;
  std::vector<Turn> turns(in.number(3, kLargestClique));
  Row row{{}, static_cast<int>((turns.size() - 1) * (turns.size() - 1) / 4)};
  std::set<int> seen;
  for (std::size_t i = 0; i < turns.size(); ++i) {
    turns[i] = variables_.read_sorted_triple(in);
    turns[i].flipped = in.number(0, 1) == 1;
    for (std::size_t j = 0; j < i; ++j) {
      row.literals.push_back(variables_.differ(turns[i], turns[j]) ^ 1);
      require(seen.insert(row.literals.back() / 2).second, "a clique has one link twice");
    }
  }
  return row;
}

// "order e f g h": along e it is not so that f is before g, g before h, and h before f.
Row RowReader::read_order_row(Tokens& in) {
  std::array<int, 4> edges{};
  for (int& e : edges) e = variables_.read_edge(in);
  const auto [e, f, g, h] = edges;
  return {{variables_.before(e, g, f), variables_.before(e, h, g), variables_.before(e, f, h)}, 1};
}

// "copy H k v1 ... vn": a copy of graph H, whose crossing number is at least k, has at least k crossings.
Row RowReader::read_lemma_row(Tokens& in, bool is_along_paths) {
  const Known lemma = read_known_(in);
  Row row{{}, static_cast<int>(in.number(1, kLargestGraph))};
  require(row.at_least <= lemma.bound, "a copy claims more than is proven for its lemma");
  require(!is_weighted(lemma.graph), "a lemma has weights");
  if (is_along_paths) return read_along_row(in, variables_, lemma.graph, row.at_least);
  const std::vector<int> edges = read_embedding(in, lemma.graph, variables_.graph());
  for (const int e : edges) {
    for (const int f : edges) {
      if (e < f && variables_.crossing(e, f) != kAlwaysZero) row.literals.push_back(2 * variables_.crossing(e, f));
    }
  }
  return row;
}

}  // namespace verify
