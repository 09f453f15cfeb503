#include "solver/lower/search/published/root_program.hpp"

#include <fmt/core.h>
#include <set>
#include <stdexcept>

#include "solver/lower/search/published/solver.hpp"

namespace uncross::published {
namespace {

std::string name_of(Column c, Method method, std::span<const EdgeId> names) {
  if (!c.is_crossing()) return fmt::format("y_{}_{}_{}", names[c.e], names[c.f], names[c.g]);
  if (method == Method::kOrdering) return fmt::format("x_{}_{}", names[c.e], names[c.f]);
  return fmt::format("x_{}s{}_{}s{}", names[c.e], c.i, names[c.f], c.j);
}

}  // namespace

Program root_program(const Problem& problem, Settings settings, std::span<const EdgeId> edge_names) {
  settings.fixes_columns = false;
  const std::unique_ptr<Encoding> encoding = encoding_for(problem, settings);
  const std::unique_ptr<Node> root = formulation(settings)(problem)->root(0);
  auto& node = static_cast<LpNode&>(*root);
  if (node.columns.empty()) throw std::runtime_error("the model needs over 1,000,000 columns");
  Solver solver(problem, settings, *encoding, 0);
  while (solver.round(node) == Solver::Outcome::kGoOn && !settings.stop.reached()) {
  }

  constexpr float kAll = -4;  // no row is slacker
  for (Row& row : encoding->defining_rows(node, kAll))
    node.rows.push_back({std::make_shared<const Row>(std::move(row))});
  for (const RowPointer& row : solver.pool()) node.rows.push_back({row});
  Coefficients().spell_rows(node);
  Program program;
  for (const LpNode::Variable& variable : node.columns)
    program.columns.push_back({name_of(variable.column, settings.method, edge_names), node.cost(variable.column)});
  std::set<std::pair<std::vector<Literal>, int>> seen;
  for (LpNode::Entry& entry : node.rows) {
    std::sort(entry.terms.begin(), entry.terms.end());
    if (seen.emplace(entry.terms, entry.row->at_least).second)
      program.rows.push_back({std::move(entry.terms), entry.row->at_least});
  }
  return program;
}

}  // namespace uncross::published
