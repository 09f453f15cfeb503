#include "formats/positions.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <unordered_map>

#include "base/size.hpp"
#include "base/text.hpp"
#include "formats/source.hpp"
#include "formats/tables/table.hpp"
#include "formats/text/unicode.hpp"

namespace uncross {
namespace {

// Also with a decimal comma.
std::optional<double> coordinate_in(std::string_view cell) {
  std::string text(trimmed(cell));
  std::ranges::replace(text, ',', '.');
  if (constexpr std::string_view kMinus = "\u2212"; text.starts_with(kMinus)) text.replace(0, kMinus.size(), "-");
  const std::optional<double> value = parse_number(text);
  return value && std::isfinite(*value) ? value : std::nullopt;
}

// Those of the name, x and y. Nullopt if the row is no header.
std::optional<std::array<int, 3>> columns_of_positions(Cells row) {
  const auto column = [&](std::initializer_list<std::string_view> words) {
    return static_cast<int>(std::ranges::find_if(row, [&](auto cell) { return is_one_of(trimmed(cell), words); }) -
                            row.begin());
  };
  std::array columns{column({"id", "name", "node", "vertex"}), column({"x"}), column({"y"})};
  if (std::max(columns[1], columns[2]) == size_of(row)) return std::nullopt;
  if (columns[0] == size_of(row)) {
    for (columns[0] = 0; columns[0] == columns[1] || columns[0] == columns[2];) ++columns[0];
  }
  return columns;
}

// Such as 1,250, if `mark` is the comma.
bool may_be_thousands(std::string_view cell, char mark) {
  const std::size_t first = cell.find_first_of("0123456789");
  const std::size_t place = cell.find(mark);
  return first < place && place <= first + 3 && cell[first] != '0' && place + 4 == cell.size();
}

void require_one_decimal_mark(const Table& table, int first_row, std::array<int, 2> columns) {
  bool has_decimal_comma = false;
  for (int row = first_row; row < table.rows(); ++row) {
    for (const int column : columns) {
      const std::string_view cell = cell_at(table.row(row), column);
      has_decimal_comma |= cell.find(',') != std::string_view::npos && !may_be_thousands(cell, ',');
    }
  }
  for (int row = first_row; row < table.rows(); ++row) {
    for (const int column : columns) {
      if (const std::string_view cell = cell_at(table.row(row), column);
          may_be_thousands(cell, has_decimal_comma ? '.' : ','))
        throw InputError(table.line(row),
                         quote(cell) + " is ambiguous; write numbers without separators for thousands");
    }
  }
}

void add_position_rows(const Table& table, InputGraph& input) {
  std::unordered_map<std::string, VertexId> numbers;
  for (VertexId v = 0; v < size_of(input.vertex_names); ++v) numbers.emplace(composed(input.vertex_names[v]), v);
  constexpr int kMostTitleRows = 5;
  std::optional<std::array<int, 3>> header;
  int first_row = 0;
  for (int row = 0; row < std::min(table.rows(), kMostTitleRows) && !header; ++row) {
    header = columns_of_positions(table.row(row));
    first_row = header ? row + 1 : 0;
  }
  if (first_row == table.rows()) throw InputError("there is no position in it");
  const auto [name, x, y] = header.value_or(std::array{0, 1, 2});
  require_one_decimal_mark(table, first_row, {x, y});
  std::vector<bool> is_listed(input.graph.vertices, false);
  for (int row = first_row; row < table.rows(); ++row) {
    const Cells cells = table.row(row);
    const auto found = numbers.find(composed(cell_at(cells, name)));
    const std::array at{coordinate_in(cell_at(cells, x)), coordinate_in(cell_at(cells, y))};
    if (found != numbers.end() && cell_at(cells, x).empty() && cell_at(cells, y).empty()) continue;  // it is free
    if (!at[0] || !at[1] || (!header && cells.size() > 3))
      throw InputError(table.line(row),
                       "expected a vertex and two numbers; other columns need a header row with x and y");
    if (found == numbers.end())
      throw InputError(table.line(row), "the graph has no vertex " + quote(cell_at(cells, name)));
    if (is_listed[found->second]) throw InputError(table.line(row), quote(found->first) + " has a position already");
    is_listed[found->second] = true;
    input.places.set(found->second, "pos", fmt::format("{},{}!", *at[0], *at[1]));
  }
}

// As in DOT: "x,y", perhaps with a third number, and perhaps with ! after it.
Point point_in(std::string_view text, const std::string& vertex) {
  const std::string_view numbers = text.substr(0, text.find('!'));
  const std::size_t comma = std::min(numbers.find(','), numbers.size());
  const std::string_view rest = numbers.substr(std::min(comma + 1, numbers.size()));
  const std::array at{coordinate_in(numbers.substr(0, comma)), coordinate_in(rest.substr(0, rest.find(',')))};
  if (!at[0] || !at[1])
    throw InputError(
        fmt::format("the position {} of {} is not two numbers; --pins none ignores all", quote(text), quote(vertex)));
  return {*at[0], *at[1]};
}

}  // namespace

void read_position_table(const std::string& path, InputGraph& input) {
  try {
    const std::string text = Source::open(path, nullptr).whole();
    add_position_rows(Table(text, {}), input);
  } catch (const InputError& error) {
    throw InputError(path + ": " + error.what());
  }
}

Positions positions_of(const InputGraph& input, std::string_view pins) {
  if (pins == "none" || input.places.size() == 0) return {};
  Positions result{std::vector<std::optional<Point>>(input.graph.vertices), std::vector<bool>(input.graph.vertices)};
  for (VertexId v = 0; v < input.places.size(); ++v) {
    std::string_view text = trimmed(input.places.value(v, "pos"));
    if (text.empty() && pins == "all") text = input.places.value(v, "drawn");
    if (text.empty()) continue;
    result.at[v] = point_in(text, input.vertex_names[v]);
    result.is_pinned[v] = text.ends_with('!') || is_one_of(input.places.value(v, "pin"), {"true", "yes", "1"});
  }
  if (pins == "all" || (pins == "auto" && std::ranges::none_of(result.is_pinned, std::identity()))) {
    for (VertexId v = 0; v < input.graph.vertices; ++v)
      result.is_pinned[v] = result.at[v] && (pins == "all" || input.places.value(v, "pin").empty());
  }
  return result;
}

}  // namespace uncross
