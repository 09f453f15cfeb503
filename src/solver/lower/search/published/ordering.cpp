#include "solver/lower/search/published/ordering.hpp"

#include <algorithm>

#include "base/size.hpp"

namespace uncross::published {
namespace {

// For each edge, the columns above `threshold` that cross it.
std::vector<std::vector<int>> crossings_above(const LpNode& node, float threshold) {
  std::vector<std::vector<int>> on_edge(node.edges.size());
  for (const int c : node.support) {
    if (node.columns[c].value <= threshold) continue;
    on_edge[node.columns[c].column.e].push_back(c);
    on_edge[node.columns[c].column.f].push_back(c);
  }
  return on_edge;
}

EdgeId crosser(const LpNode& node, int column, EdgeId base) {
  return node.columns[column].column.e + node.columns[column].column.f - base;
}

bool add_orders(LpNode& node, EdgeId base, std::span<const int> crossings) {
  bool added = false;
  for (const int c : crossings) {
    for (const int d : crossings) {
      if (c != d) added = node.add_column(Column::order(base, crosser(node, c, base), crosser(node, d, base))) || added;
    }
  }
  return added;
}

// Greedy linear ordering: next comes the crossing that the order variables put most clearly before the others.
void sort_along(const LpNode& node, EdgeId base, std::vector<int>& crossings, Rng& rng) {
  rng.shuffle(crossings);
  for (auto next = crossings.begin(); next + 1 < crossings.end(); ++next) {
    std::vector<float> lead;
    for (auto c = next; c != crossings.end(); ++c) {
      const EdgeId f = crosser(node, *c, base);
      lead.push_back(0);
      for (auto d = next; d != crossings.end(); ++d) {
        const EdgeId g = crosser(node, *d, base);
        lead.back() += node.value(Column::order(base, f, g)) - node.value(Column::order(base, g, f));
      }
    }
    std::iter_swap(next, next + (std::max_element(lead.begin(), lead.end()) - lead.begin()));
  }
}

// The paper's rows (2) and (4) together, and (3).
void add_existence_rows(const LpNode& node, const LpNode::Variable& order, float tolerance, std::vector<Row>& rows) {
  const auto [e, i, f, j, g] = order.column;
  const Column mirror = Column::order(e, g, f);
  const float either = order.value + node.value(mirror);
  const Column with_f = Column::crossing(e, f);
  if (either - node.value(with_f) > tolerance) {
    rows.push_back({.terms = {{with_f, 1}, {order.column, -1}, {mirror, -1}}, .at_least = 0});
    rows.back().reason.word(Word::kNeeds).all(std::array{e, f, g});
  }
  if (f < g && node.value(with_f) + node.value(Column::crossing(e, g)) - 1 - either > tolerance) {
    rows.push_back(
        {.terms = {{order.column, 1}, {mirror, 1}, {with_f, -1}, {Column::crossing(e, g), -1}}, .at_least = -1});
    rows.back().reason.word(Word::kEither).all(std::array{e, f, g});
  }
}

// The paper's row (5), each from its lowest edge. `crossings` are those of the base that may take part.
void add_cyclic_rows(const LpNode& node, const LpNode::Variable& order, std::span<const int> crossings, float tolerance,
                     std::vector<Row>& rows) {
  const auto [e, i, f, j, g] = order.column;
  if (g < f || order.value <= tolerance) return;
  for (const int c : crossings) {
    const EdgeId h = crosser(node, c, e);
    const Column second = Column::order(e, g, h);
    const Column third = Column::order(e, h, f);
    if (h <= f || node.find(second) < 0 || node.find(third) < 0) continue;
    if (order.value + node.value(second) + node.value(third) - 2 <= tolerance) continue;
    rows.push_back({.terms = {{order.column, -1}, {second, -1}, {third, -1}}, .at_least = -2});
    rows.back().reason.word(Word::kCyclic).all(std::array<int, 4>{e, f, g, h});
  }
}

class Ordering : public Encoding {
 public:
  explicit Ordering(Columns columns) : columns_(columns) {}

  bool start(LpNode& node) const override {
    for (VarId pair = 1; node.model().is_crossing(pair); ++pair) {
      node.add_column(Column::crossing(node.model().edges_of(pair).first, node.model().edges_of(pair).second));
    }
    for (EdgeId e = 0; columns_ == Columns::kNone && e < size_of(node.edges); ++e) {
      if (size_of(node.columns) + size_of(node.crossings_of(e)) * size_of(node.crossings_of(e)) > kMostColumns)
        return false;
      add_orders(node, e, node.crossings_of(e));
    }
    return true;
  }

  [[nodiscard]] double nudge() const override { return 0; }

  bool generate_columns(LpNode& node, float threshold) const override {
    const std::vector<std::vector<int>> on_edge = crossings_above(node, threshold);
    bool added = false;
    for (EdgeId e = 0; e < size_of(on_edge); ++e) added = add_orders(node, e, on_edge[e]) || added;
    return added;
  }

  [[nodiscard]] std::vector<Row> defining_rows(const LpNode& node, float tolerance) const override {
    const std::vector<std::vector<int>> on_edge = crossings_above(node, 0);
    std::vector<Row> rows;
    for (int c = node.crossing_columns(); c < size_of(node.columns); ++c) {
      add_existence_rows(node, node.columns[c], tolerance, rows);
      add_cyclic_rows(node, node.columns[c], on_edge[node.columns[c].column.e], tolerance, rows);
    }
    return rows;
  }

  [[nodiscard]] Rounding round(const LpNode& node, float threshold, Rng& rng) const override {
    std::vector<std::vector<int>> on_edge = crossings_above(node, threshold);
    Rounding rounding;
    std::copy_if(node.support.begin(), node.support.end(), std::back_inserter(rounding.columns),
                 [&](int c) { return node.columns[c].value > threshold; });
    for (EdgeId e = 0; e < size_of(on_edge); ++e) {
      if (size_of(on_edge[e]) > 1) sort_along(node, e, on_edge[e], rng);
      for (const int c : on_edge[e]) {
        rounding.along.push(static_cast<int>(std::lower_bound(rounding.columns.begin(), rounding.columns.end(), c) -
                                             rounding.columns.begin()));
      }
      rounding.along.close();
    }
    return rounding;
  }

  // The paper's row (6).
  [[nodiscard]] Row kuratowski_row(const LpNode& /*node*/, const Rounding& rounding, const Planarization& plan,
                                   std::span<const KuratowskiPath> paths) const override {
    const Shadow shadow = shadow_of(plan, rounding.along, paths, true);
    Row row = row_of_paths(shadow);
    for (int p = 0; p < row.paths; ++p) {
      for (const Shadow::Stretch stretch : shadow.paths[p]) row.sections.push_back({stretch.dart, p});
    }
    for (const auto& [e, crossers, crossings] : shadow.orders) {
      for (int k = 0; k < size_of(crossers); ++k) {
        const bool singular = crossers.size() == 1 && shadow.order_of(crossers[0]).crossers.size() == 1;
        if (e < crossers[k]) row.terms.push_back({Column::crossing(e, crossers[k]), singular ? -1 : 0});
        if (k > 0) row.terms.push_back({Column::order(e, crossers[k - 1], crossers[k]), -1});
      }
    }
    for (const Term& term : row.terms) row.at_least += term.coefficient;
    shadow.state(row.reason.word(Word::kShadow));
    return row;
  }

  void fix_columns(LpNode& node, const Certificate& certificate, Cost cutoff) const override {
    for (int c = 0; c < size_of(certificate.reduced_costs); ++c) {
      const std::int64_t reduced = certificate.reduced_costs[c];
      if (node.columns[c].fixed == LpNode::kFree && certificate.reaches(cutoff, std::abs(reduced)))
        node.columns[c].fixed = reduced < 0 ? 1 : 0;
    }
  }

  // Crossings come first, then orders.
  [[nodiscard]] std::optional<Branch> choose_branch(const LpNode& node) const override {
    Branch best;
    double most = 0;
    for (int c = 0; c < size_of(node.columns) && (c != node.crossing_columns() || most == 0); ++c) {
      const LpNode::Variable& variable = node.columns[c];
      if (variable.fixed != LpNode::kFree || variable.value == 0) continue;
      if (const double gain = promise(variable.value, std::max<Cost>(node.cost(variable.column), 1)); gain > most) {
        most = gain;
        best.column = c;
      }
    }
    return most > 0 ? std::optional(best) : std::nullopt;
  }

  bool refine(LpNode& /*node*/) const override { return false; }

 private:
  Columns columns_;
};

}  // namespace

std::unique_ptr<Encoding> ordering_encoding(Columns columns) { return std::make_unique<Ordering>(columns); }

}  // namespace uncross::published
