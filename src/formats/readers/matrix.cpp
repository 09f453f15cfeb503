// Adjacency matrices, one after another, perhaps with labels above and to the left.
#include <fmt/core.h>

#include <algorithm>

#include "base/size.hpp"
#include "base/text.hpp"
#include "formats/readers/adjacency.hpp"
#include "formats/readers/readers.hpp"

namespace uncross {
namespace {

using Row = Cells;

struct Shape {
  int first_row = 0;  // of entries
  int order = 0;
  Row labels;  // of the columns; empty if there are none
  bool has_row_labels = false;
};

// As people fill the diagonal.
bool is_dash(std::string_view cell) { return is_one_of(cell, {"-", "--", "–", "—"}); }

bool is_numeric(Row row) {
  return std::ranges::all_of(row,
                             [](std::string_view cell) { return cell.empty() || cell_value(cell) || is_dash(cell); });
}

// Such as 0110, as nauty prints it.
bool is_packed(Row row) { return row.size() == 1 && row[0].find_first_not_of("01") == std::string_view::npos; }

int width_of(Row row) { return is_packed(row) ? size_of(row[0]) : size_of(row); }

// Whether the cells are 0, 1, 2, ... or 1, 2, 3, ...
bool counts_up(Row row) {
  double next = parse_number(row[0]) == 0.0 ? 0 : 1;
  return std::ranges::all_of(row, [&](std::string_view cell) { return parse_number(cell) == next++; });
}

// The shape that a matrix which starts in this row must have. The rows may not bear it out.
Shape shape_at(const Table& table, int row) {
  const Row head = table.row(row);
  const int below = table.rows() - row - 1;
  const Row next = below > 0 ? table.row(row + 1) : head;
  if (head.size() > 1 && below > 0 && (head[0].empty() || !is_numeric(head.first(1))) && !next[0].empty()) {
    const Row labels = head.subspan(1);
    const bool may_have_corner = head[0].empty() || next.size() <= head.size();
    if (may_have_corner && std::ranges::find(labels, next[0]) != labels.end())
      return {row + 1, size_of(labels), labels, true};
  }
  if (head.size() == 1 && below > 1 && parse_number(head[0]) == width_of(next) && width_of(head) != width_of(next))
    return {row + 1, width_of(next)};
  if (!is_numeric(head) || (head.size() > 2 && size_of(head) == below && counts_up(head)))
    return {row + 1, size_of(head), head, next.size() == head.size() + 1 || !is_numeric(next.first(1))};
  return {row, width_of(head)};
}

// The first row of the matrix that does not fit its shape, or -1.
int misfit(const Table& table, const Shape& shape) {
  for (int row = shape.first_row; row < shape.first_row + shape.order; ++row) {
    if (row >= table.rows()) return row;
    const Row cells = table.row(row).subspan(shape.has_row_labels ? 1 : 0);
    // A spreadsheet may leave zeros blank.
    const bool may_be_short = shape.has_row_labels && table.keeps_empty_cells();
    if (may_be_short ? size_of(cells) > shape.order : width_of(cells) != shape.order) return row;
    if (!is_packed(cells) && !is_numeric(cells)) return row;
  }
  return -1;
}

bool has_its_labels(const Table& table, const Shape& shape) {
  int row = shape.first_row;
  return std::ranges::all_of(
      shape.labels, [&](std::string_view label) { return row < table.rows() && table.row(row++)[0] == label; });
}

// Skips titles: rows of words that are no labels.
Shape next_shape(const Table& table, int row) {
  constexpr int kMostTitles = 10;
  const auto is_words = [&](int at) { return !is_packed(table.row(at)) && !is_numeric(table.row(at)); };
  for (int at = row; at < std::min(table.rows(), row + kMostTitles); ++at) {
    if (table.row(at)[0].starts_with("Graph") && table.row(at).back().ends_with('.')) continue;  // nauty's caption
    const Shape shape = shape_at(table, at);
    const bool is_labelled = shape.has_row_labels && shape.order > 2 && has_its_labels(table, shape);
    const bool is_title =
        is_words(at) && !is_labelled && (table.row(at).size() == 1 || misfit(table, shape) == shape.first_row);
    if (!is_title) return shape;
  }
  return shape_at(table, row);
}

void require_fit(const Table& table, const Shape& shape) {
  const int row = misfit(table, shape);
  if (row >= table.rows()) {
    throw InputError(table.line(table.rows() - 1),
                     fmt::format("the matrix has {} columns, but ends after {}", shape.order,
                                 counted(row - shape.first_row, "row", "rows")));
  }
  if (row < 0) return;
  const Row cells = table.row(row).subspan(shape.has_row_labels ? 1 : 0);
  const auto word = std::ranges::find_if_not(cells, [](std::string_view cell) { return is_numeric({&cell, 1}); });
  const std::string instead = word == cells.end()
                                  ? "; for other tables add --format adjlist, or --ends with two columns"
                                  : fmt::format(", and the cell {} is none", quote(*word));
  throw InputError(table.line(row), fmt::format("expected a row of {} of a matrix{}",
                                                counted(shape.order, "number", "numbers"), instead));
}

void add_matrix_row(VertexId u, Row cells, int order, std::int64_t line, Adjacency& entries) {
  const bool packed = is_packed(cells) && width_of(cells) == order;
  for (VertexId v = 0; v < (packed ? order : size_of(cells)); ++v) {
    const std::string_view cell = packed ? cells[0].substr(v, 1) : cells[v];
    if (u != v || !is_dash(cell)) entries.add_cell(u, v, cell, line);
  }
}

InputGraph matrix_of(const Table& table, const Shape& shape, const ReadOptions& options) {
  Builder builder(options);
  if (shape.labels.empty()) builder.add_numbered(shape.order, 0);
  for (const std::string_view label : shape.labels)
    at_line(table.line(shape.first_row - 1), [&] { builder.declare(label); });
  Adjacency entries;
  std::vector<bool> has_row(shape.order, false);
  for (int row = shape.first_row; row < shape.first_row + shape.order; ++row) {
    at_line(table.line(row), [&] {
      const Row cells = table.row(row).subspan(shape.has_row_labels ? 1 : 0);
      const VertexId u = shape.has_row_labels ? builder.find(table.row(row)[0]) : row - shape.first_row;
      if (u < 0 || has_row[u])
        throw InputError(fmt::format("the row {} matches no column, or comes twice", quote(table.row(row)[0])));
      has_row[u] = true;
      add_matrix_row(u, cells, shape.order, table.line(row), entries);
    });
  }
  InputGraph result = entries.finish(builder);
  result.format = "matrix";
  return result;
}

// An adjacency list of a complete graph is square too, and so is a short table of edges with many columns. Those have
// few zeros and no symmetry.
bool is_square_by_chance(const Table& table, const Shape& shape) {
  const auto entry = [&](int u, int v) {
    return cell_value(cell_at(table.row(shape.first_row + u), v + (shape.has_row_labels ? 1 : 0))).value_or(0);
  };
  int zeros = 0;
  bool has_loop = false;
  bool has_weight = false;
  bool is_symmetric = true;
  for (int u = 0; u < shape.order && zeros <= 2 * shape.order; ++u) {
    has_loop = has_loop || entry(u, u) != 0;
    for (int v = 0; v < shape.order; ++v) {
      zeros += entry(u, v) == 0 ? 1 : 0;
      has_weight = has_weight || entry(u, v) > 1;
      is_symmetric = is_symmetric && entry(u, v) == entry(v, u);
    }
  }
  return has_loop && has_weight && !is_symmetric && zeros <= 2 * shape.order;
}

Likeness likeness_of_labelled(const Table& table, const Shape& shape) {
  const int end = shape.first_row + shape.order;
  if (end < table.rows() && is_number(table.row(end)[0]) && counts_up(shape.labels))
    return Likeness::kNone;  // pandas's index
  if (counts_up(shape.labels) && shape.order <= 3 && is_square_by_chance(table, shape))
    return Likeness::kAlsoAnEdgeList;
  return shape.order > 2 || (end == table.rows() && has_its_labels(table, shape)) ? Likeness::kClear : Likeness::kNone;
}

// Three rows of three numbers are also three weighted edges.
bool is_likely_matrix_of_three(const Table& table, int first) {
  bool all_bits = true;
  bool has_loop = false;
  for (int i = 0; i < 3; ++i) {
    const Row row = table.row(first + i);
    all_bits = all_bits && std::ranges::all_of(row, [](auto cell) { return cell == "0" || cell == "1"; });
    has_loop = has_loop || cell_value(row[i]) != 0.0;
  }
  return all_bits || !has_loop;
}

Likeness likeness_of_numbers(const Table& table, const Shape& shape) {
  const bool is_all = shape.first_row + shape.order == table.rows();
  if (!shape.labels.empty() && !is_all) return Likeness::kNone;
  if (shape.labels.empty() && shape.order == 3)
    return is_all && is_likely_matrix_of_three(table, shape.first_row) ? Likeness::kAlsoAnEdgeList : Likeness::kNone;
  if (!is_square_by_chance(table, shape)) return Likeness::kClear;
  return is_all ? Likeness::kAlsoAnEdgeList : Likeness::kNone;
}

}  // namespace

Likeness likeness_to_matrix(const Table& table) {
  if (table.rows() < 3) return Likeness::kNone;
  const Shape shape = next_shape(table, 0);
  if (shape.order < (shape.has_row_labels && table.row(shape.first_row - 1).size() > 2 ? 2 : 3)) return Likeness::kNone;
  // A row of n numbers is no edge; if the rest does not fit, the matrix reader says where.
  const bool is_wide = shape.order > 4 && shape.labels.empty() && !is_packed(table.row(shape.first_row));
  if (misfit(table, shape) >= 0) {
    const bool is_labelled = shape.has_row_labels && shape.order > 2 && has_its_labels(table, shape);
    return is_wide || is_labelled ? Likeness::kClear : Likeness::kNone;
  }
  // An edge list may start with vertices called 000, 001, ..., or with one name among numbers.
  if (is_packed(table.row(shape.first_row)))
    return is_packed(table.row(table.rows() - 1)) ? Likeness::kClear : Likeness::kNone;
  return shape.has_row_labels ? likeness_of_labelled(table, shape) : likeness_of_numbers(table, shape);
}

void read_matrices(const Table& table, const ReadOptions& options, const GraphSink& sink) {
  for (int row = 0; row < table.rows();) {
    const Shape shape = next_shape(table, row);
    require_fit(table, shape);
    row = shape.first_row + shape.order;
    // Stray rows below may mean that this matrix is not square, so it waits for the next to fit.
    if (row < table.rows()) require_fit(table, next_shape(table, row));
    if (!deliver(sink, [&] { return matrix_of(table, shape, options); })) return;
  }
}

void read_matrix(Source& source, const ReadOptions& options, const GraphSink& sink) {
  const std::string text = source.whole();
  read_matrices(Table(text, options), options, sink);
}

}  // namespace uncross
