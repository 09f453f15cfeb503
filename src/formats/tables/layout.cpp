#include "formats/tables/layout.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "base/size.hpp"
#include "formats/tables/first_row.hpp"
#include "formats/tables/headings.hpp"
#include "formats/text/characters.hpp"
#include "formats/text/unicode.hpp"

namespace uncross {
namespace {

constexpr int kMostTitleRows = 10;
constexpr int kMostRivalColumns = 12;

InputError header_or_edge(const Table& table, int row, std::string_view reason) {
  return {table.line(row), fmt::format("this row {}; add --header yes to skip it, or --header no if it is {}", reason,
                                       table.row(row).size() == 1 ? "a vertex" : "an edge")};
}

class LayoutFinder {
 public:
  LayoutFinder(const Table& table, const ReadOptions& options) : table_(table), options_(options) {}

  TableLayout find() {
    if (table_.rows() == 0) return {};
    if (!options_.ends.empty() && !read_ends_option()) return by_headings(pieces(options_.ends, ","));
    if (options_.header != false) {
      if (const int row = known_header_row(); row >= 0) return below_header(row);
      if (const int row = other_header_row(); row >= 0) return below_header(row);
    }
    return without_header(0);
  }

  // A row is a header if it has a known pair of headings that are no vertices further down.
  [[nodiscard]] int known_header_row() const {
    for (int row = 0; row < std::min(table_.rows() - 1, kMostTitleRows); ++row) {
      if (row > 0 && is_an_edge(row - 1)) break;
      const Cells cells = table_.row(row);
      const std::optional<EndColumns> found = end_columns(cells);
      if (!found || !fits_below(row, found->columns)) continue;
      const TableBody body(table_, row + 1);
      const auto is_vertex = [&](int column) { return body.holds(cells[column], found->columns, cells); };
      const auto is_like_one = [&](int column) { return body.holds_the_like_of(cells[column], found->columns); };
      const bool is_typical = std::ranges::all_of(found->columns, is_like_one);
      const bool is_settled = row == table_.marked_header() || heads_numbers(row) || (row == 0 && options_.header);
      const bool recurs = std::ranges::any_of(found->columns, is_vertex);
      if (is_settled || (!recurs && (!is_typical || cells[found->columns[0]].size() == 1))) return row;
      if (is_typical && (recurs || row > 0)) return -1;
      if (row == 0 || (table_.row(row - 1).size() == 1 && options_.header != true))
        throw header_or_edge(table_, row, "may be a header, but its names are like those of vertices below");
      if (table_.row(row - 1).size() == 1) return row;
    }
    return -1;
  }

 private:
  // Whether the option gives the columns by their numbers.
  bool read_ends_option() {
    const std::vector<std::string_view> names = pieces(options_.ends, ",");
    if (names.size() != 2 || names[0] == names[1])
      throw InputError("--ends takes two columns, by heading or by number from 1, as in --ends from,to or --ends 2,3");
    if (!std::ranges::all_of(names, is_digits)) return false;
    const int width = TableBody(table_, 0).width();
    asked_ = {whole_number(names[0], "--ends: the column", 1, width) - 1,
              whole_number(names[1], "--ends: the column", 1, width) - 1};
    return true;
  }

  [[nodiscard]] TableLayout by_headings(const std::vector<std::string_view>& names) const {
    for (int row = 0; row < std::min(table_.rows(), kMostTitleRows); ++row) {
      TableLayout layout{.first_row = row + 1, .header = headings(row)};
      for (int end = 0; end < 2; ++end) {
        auto found = std::ranges::find(layout.header, names[end]);
        if (found == layout.header.end()) found = std::ranges::find(layout.header, folded(names[end]), folded);
        layout.ends[end] = static_cast<int>(found - layout.header.begin());
      }
      if (std::ranges::max(layout.ends) < size_of(layout.header) && layout.ends[0] != layout.ends[1]) return layout;
    }
    throw InputError(fmt::format("--ends: no header has the columns {} and {}", quote(names[0]), quote(names[1])));
  }

  // Rows above a header are a title, unless their names go on below.
  [[nodiscard]] bool is_an_edge(int row) const {
    const Cells cells = table_.row(row);
    const TableBody body(table_, row + 1);
    return cells.size() > 1 && (body.holds(cells[0], {0, 1}) ||
                                (cells.size() == 2 && !is_number(cells[1]) && body.holds(cells[1], {0, 1})));
  }

  // "Roads from here to there" has the words of a header, but not its shape.
  [[nodiscard]] bool fits_below(int row, ColumnPair columns) const {
    const int width = TableBody(table_, row + 1).width();
    return std::ranges::max(columns) < 2 ||
           (table_.keeps_empty_cells() ? std::ranges::max(columns) < width : size_of(table_.row(row)) <= width);
  }

  // Whether a word in a further column stands above numbers, where an edge would have one too.
  [[nodiscard]] bool heads_numbers(int row) const {
    const Cells cells = table_.row(row);
    const TableBody body(table_, row + 1);
    for (int column = 2; column < std::min(size_of(cells), kMostRivalColumns); ++column) {
      const std::string_view cell = cells[column];
      if (!cell.empty() && is_word_byte(cell[0]) && !is_digit(cell[0]) && !is_number(cell) && body.is_numeric(column))
        return true;
    }
    return false;
  }

  [[nodiscard]] bool is_clear_header(int row) const {
    const Cells cells = table_.row(row);
    const TableBody body(table_, row + 1);
    if (cells.size() > 2 && cells[0].empty() && body.rows() > 0) return true;
    return body.rows() > 1 &&
           (row == table_.marked_header() ||
            (size_of(cells) >= body.width() && (table_.keeps_empty_cells() || body.is_full()) && heads_numbers(row))) &&
           !body.holds(cells[0], {0, 1}) && !body.holds(cell_at(cells, 1), {0, 1});
  }

  // One whose headings say nothing, but whose shape or --header yes does. Lone cells above it are a title.
  [[nodiscard]] int other_header_row() const {
    for (int row = 0; row < std::min(table_.rows(), kMostTitleRows); ++row) {
      if (table_.row(row).size() > 1 && is_clear_header(row)) return row;
      if (table_.row(row).size() > 1) break;
    }
    const int marked = table_.marked_header();
    if (marked >= 0 && table_.row(marked).size() == 1 && marked == 0) return is_followed_by_header(0) ? 1 : 0;
    if (!options_.header) return -1;
    int row = 0;
    while (row < kMostTitleRows && is_followed_by_header(row)) ++row;
    return row;
  }

  [[nodiscard]] bool is_followed_by_header(int row) const {
    if (row + 2 >= table_.rows()) return false;
    const std::size_t size = table_.row(row).size();
    const RowDoubt doubt = doubt_about_row(table_, row + 1, asked_.value_or(ColumnPair{0, 1}));
    if (doubt.reason == nullptr || (size > 1 && size == table_.row(row + 1).size())) return false;
    if (size > 1 && table_.row(row + 1).size() == 1) return false;
    if (doubt.is_strong) return true;
    throw InputError(
        table_.line(row + 1),
        fmt::format("this row {} too; start the title above it with #, or name the columns with --ends", doubt.reason));
  }

  // R and pandas print no heading above the numbers of the rows.
  [[nodiscard]] std::vector<std::string_view> headings(int row) const {
    std::vector<std::string_view> cells(table_.row(row).begin(), table_.row(row).end());
    const TableBody body(table_, row + 1);
    if (cells.size() < 2 || body.rows() == 0 || body.width() != size_of(cells) + 1) return cells;
    const Cells next = table_.row(row + 1);
    const bool is_quoted_alone = is_digits(next[0]) && table_.is_verbatim(next[0]) && !table_.is_verbatim(next.back());
    const bool has_no_weights = cells.size() > 2 || !body.is_numeric(2);
    if (body.rises(0) && (is_quoted_alone || has_no_weights)) {
      cells.insert(cells.begin(), "");
    } else if (!asked_ && body.seems_numbered()) {
      throw InputError(table_.line(row + 1),
                       "the rows have more cells than the header; add --ends 2,3 if the first "
                       "column numbers the rows, or --ends 1,2 if the last holds weights");
    }
    return cells;
  }

  [[nodiscard]] InputError which_columns(int row, std::string_view reason, ColumnPair guess) const {
    return {table_.line(row), fmt::format("it is not clear which columns are the ends of the edges: {}. Name or number "
                                          "them, as in --ends {},{}",
                                          reason, guess[0] + 1, guess[1] + 1)};
  }

  // Two other columns that share names, as ends do.
  static std::optional<ColumnPair> rival_of(const TableLayout& layout, const TableBody& body, int before) {
    std::vector<int> others;
    for (int column = 0; column < std::min({size_of(layout.header), before, kMostRivalColumns}); ++column) {
      const bool is_index = names_an_index(layout.header[column]) && column == 0;
      if (!is_index && !names_an_attribute(layout.header[column]) && body.values(column).size() > 2)
        others.push_back(column);
    }
    for (const int second : others) {
      for (const int first : others) {
        const bool are_ends = std::ranges::count(layout.ends, first) + std::ranges::count(layout.ends, second) == 2;
        if (first < second && !are_ends && body.shared_values({first, second}) > 1) return ColumnPair{first, second};
      }
    }
    return std::nullopt;
  }

  static bool starts_with_index(const TableLayout& layout, const TableBody& body) {
    if (layout.header.size() < 3 || !names_an_index(layout.header[0])) return false;
    if (layout.header[0].empty()) return body.is_numeric(0);
    return body.rises(0) && !names_an_attribute(layout.header[2]) && body.shared_values({1, 2}) > 0;
  }

  void check_known_ends(const TableLayout& layout, const TableBody& body, EndColumns::Strength strength) const {
    const int row = layout.first_row - 1;
    const int last = std::ranges::max(layout.ends);
    for (int column = 0; column < size_of(layout.header); ++column) {
      for (const int end : layout.ends) {
        const bool is_third = column > last && has(layout.header[column], "3") && has(layout.header[last], "2");
        if (column == end || (layout.header[column] != layout.header[end] && !is_third)) continue;
        if (form_of(layout.header[column]) == form_of(layout.header[end]))
          throw which_columns(
              row, fmt::format("{} is like {}", quote(layout.header[column]), quote(layout.header[end])), layout.ends);
      }
    }
    if (strength == EndColumns::Strength::kSure || layout.header.size() == 2) return;
    const bool is_weak = strength == EndColumns::Strength::kWeak;
    const bool are_numbers = body.is_numeric(layout.ends[0]) && body.is_numeric(layout.ends[1]);
    const int lead = std::ranges::min(layout.ends) - (names_an_index(layout.header[0]) ? 1 : 0);
    if (const auto rival =
            rival_of(layout, body, is_weak && are_numbers ? kMostRivalColumns : std::ranges::min(layout.ends)))
      throw which_columns(row, "two other columns share their values", *rival);
    const auto names =
        std::ranges::count_if(Cells(layout.header).first(std::ranges::min(layout.ends)), [](auto heading) {
          return !names_an_index(heading) && !names_an_attribute(heading) && !is_one_of(heading, {"label", "name"});
        });
    if (lead > 0 &&
        ((are_numbers && names > 1) || (is_weak && (names > 0 || lead > 1) && body.shared_values(layout.ends) == 0)))
      throw which_columns(row, "other names stand before them", layout.ends);
  }

  void check_unknown_ends(const TableLayout& layout, const TableBody& body) const {
    const int row = layout.first_row - 1;
    if (layout.header.size() <= static_cast<std::size_t>(layout.ends[1]) + 1 && !layout.header[layout.ends[0]].empty())
      return;
    if (layout.ends[0] == 0 && !names_an_attribute(layout.header.back()) && body.seems_numbered())
      throw which_columns(row, "the first may be an index", {1, 2});
    if (body.shared_values(layout.ends) > 0 && !layout.header[layout.ends[0]].empty()) {
      const std::optional<ColumnPair> rival = rival_of(layout, body, layout.ends[1] + 2);
      if (!rival || body.is_numeric((*rival)[1])) return;
      throw which_columns(row, "more than two share their values", layout.ends);
    }
    const std::optional<ColumnPair> rival = rival_of(layout, body, kMostRivalColumns);
    if (rival || !options_.header || layout.header[layout.ends[0]].empty())
      throw which_columns(row, "the header does not say", rival.value_or(layout.ends));
  }

  [[nodiscard]] TableLayout below_header(int row) const {
    if (table_.row(row).size() == 1) return {row + 1, asked_.value_or(ColumnPair{0, 1})};
    TableLayout layout{row + 1, asked_.value_or(ColumnPair{0, 1}), headings(row)};
    const TableBody body(table_, row + 1);
    if (!table_.keeps_empty_cells() && size_of(layout.header) > body.width() &&
        !end_columns(Cells(layout.header).first(2)))
      layout.header.clear();  // a title, or headings with spaces
    if (asked_ || body.rows() == 0 || layout.header.empty()) return layout;
    if (const std::optional<EndColumns> found = end_columns(layout.header)) {
      layout.ends = found->columns;
      check_known_ends(layout, body, found->strength);
    } else {
      if (starts_with_index(layout, body)) layout.ends = {1, 2};
      check_unknown_ends(layout, body);
    }
    return layout;
  }

  [[nodiscard]] TableLayout without_header(int row) const {
    const TableBody body(table_, row);
    const Cells comment = table_.commented_header();
    const std::optional<EndColumns> found = asked_ || options_.header ? std::nullopt : end_columns(comment);
    if (found && size_of(comment) == body.width() && found->strength != EndColumns::Strength::kWeak &&
        (body.width() > 3 || std::ranges::max(found->columns) > 1 || (body.width() == 3 && !body.is_numeric(2))))
      return {row, found->columns, {comment.begin(), comment.end()}};
    const ColumnPair ends = asked_.value_or(ColumnPair{0, 1});
    if (const RowDoubt doubt = options_.header ? RowDoubt{} : doubt_about_row(table_, row, ends);
        doubt.reason != nullptr)
      throw header_or_edge(table_, row, doubt.reason);
    if (!asked_ && !found && options_.format.empty() && options_.weights.empty() && body.seems_numbered())
      throw which_columns(row, "the first may be an index, or the last a weight", {1, 2});
    return {row, ends};
  }

  const Table& table_;
  const ReadOptions& options_;
  std::optional<ColumnPair> asked_;
};

}  // namespace

TableLayout layout_of(const Table& table, const ReadOptions& options) { return LayoutFinder(table, options).find(); }

bool has_known_header(const Table& table) {
  for (int row = 0; row < std::min(table.rows() - 1, kMostTitleRows); ++row) {
    const Cells cells = table.row(row);
    const std::optional<EndColumns> found = end_columns(cells);
    if (!found) continue;
    const auto heads_a_row = [&](int column) { return TableBody(table, row + 1).holds(cells[column], {0, 0}); };
    return found->strength != EndColumns::Strength::kWeak && !has_any(cells[found->columns[0]], "0123456789") &&
           std::ranges::none_of(found->columns, heads_a_row);
  }
  return false;
}

}  // namespace uncross
