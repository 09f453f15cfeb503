#include "formats/tables/columns.hpp"

#include <algorithm>
#include <set>
#include <utility>

#include "base/size.hpp"
#include "formats/tables/headings.hpp"
#include "formats/text/characters.hpp"

namespace uncross {

TableBody::TableBody(const Table& table, int first_row)
    : table_(table), first_(first_row), end_(std::min(table.rows(), first_row + 50'000)) {}

int TableBody::width() const {
  int widest = 0;
  for (int row = first_; row < end_; ++row) widest = std::max(widest, size_of(table_.row(row)));
  return widest;
}

bool TableBody::is_full() const {
  return all_rows([&](Cells cells) { return cells.size() == table_.row(first_).size(); });
}

bool TableBody::holds(std::string_view name, ColumnPair columns, Cells header) const {
  for (int row = first_; row < table_.rows() && !name.empty(); ++row) {
    const Cells cells = table_.row(row);
    if ((cell_at(cells, columns[0]) == name || cell_at(cells, columns[1]) == name) &&
        !std::ranges::equal(cells, header))
      return true;
  }
  return false;
}

bool TableBody::holds_the_like_of(std::string_view name, ColumnPair columns) const {
  const std::string form = form_of(name);
  return !all_rows([&](Cells cells) {
    return std::ranges::none_of(
        columns, [&](int column) { return cell_at(cells, column) != name && form_of(cell_at(cells, column)) == form; });
  });
}

std::unordered_set<std::string_view> TableBody::values(int column) const {
  std::unordered_set<std::string_view> found;
  for (int row = first_; row < end_; ++row) found.insert(cell_at(table_.row(row), column));
  found.erase("");
  return found;
}

bool TableBody::is_numeric(int column) const {
  bool has_any_value = false;
  return all_rows([&](Cells cells) {
           const std::string_view cell = cell_at(cells, column);
           has_any_value = has_any_value || !cell.empty();
           return cell.find_first_not_of("0123456789.,:/- ") == std::string_view::npos || is_number(cell);
         }) &&
         has_any_value;
}

bool TableBody::rises(int column) const {
  double last = -1;
  return all_rows([&](Cells cells) {
    std::string_view cell = cell_at(cells, column);
    if (!take_prefix(cell, "e")) take_prefix(cell, "E");  // as edges are often called
    const double number = is_digits(cell) ? parse_number(cell).value_or(-1) : -1;
    return std::exchange(last, number) < number;
  });
}

int TableBody::shared_values(ColumnPair columns) const {
  const std::unordered_set<std::string_view> first = values(columns[0]);
  return static_cast<int>(std::ranges::count_if(values(columns[1]), [&](auto value) { return first.contains(value); }));
}

bool TableBody::is_simple(ColumnPair columns) const {
  std::set<std::pair<std::string_view, std::string_view>> seen;
  return all_rows([&](Cells cells) {
    const std::string_view u = cell_at(cells, columns[0]);
    const std::string_view v = cell_at(cells, columns[1]);
    return !u.empty() && !v.empty() && u != v && seen.emplace(std::min(u, v), std::max(u, v)).second;
  });
}

// A tree or a cycle with weights has rising first ends too, but its weights seldom make a simple graph with cycles.
bool TableBody::seems_numbered() const {
  if (rows() < 3 || !rises(0) || !all_rows([](Cells cells) { return cells.size() > 2; })) return false;
  if (!is_numeric(2)) return shared_values({1, 2}) > 0;
  const int vertices = size_of(values(1)) + size_of(values(2)) - shared_values({1, 2});
  const bool has_loop = !all_rows([](Cells cells) { return cells[0] != cells[1]; });
  const bool are_whole = all_rows([](Cells cells) { return is_digits(cells[1]) && is_digits(cells[2]); });
  return are_whole && is_simple({1, 2}) && (vertices < end_ - first_ || has_loop);
}

}  // namespace uncross
