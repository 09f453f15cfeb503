#include "formats/tables/first_row.hpp"

#include <algorithm>
#include <unordered_set>

#include "base/size.hpp"
#include "formats/tables/headings.hpp"
#include "formats/text/characters.hpp"

namespace uncross {
namespace {

constexpr const char* kLikeTitle = "looks like a title";
constexpr const char* kLikeHeader = "looks like a header";

class FirstRow {
 public:
  FirstRow(const Table& table, int row, ColumnPair ends)
      : table_(table), row_(row), ends_(ends), cells_(table.row(row)), body_(table, row + 1) {
    for (int below = row + 1; below < table.rows(); ++below) {
      const Cells cells = table.row(below);
      if (cell_at(cells, ends[1]).empty()) continue;
      ++edges_;
      entries_ += size_of(cells) - 1;
      is_an_end_ = is_an_end_ || cell_at(cells, ends[0]) == cells_[0] || cells[ends[1]] == cells_[0];
      for (int end = 0; end < 2 && are_numbers_; ++end) {
        if (cell_at(cells, ends[end]).empty()) continue;
        const std::optional<double> number = parse_number(cells[ends[end]]);
        are_numbers_ = number.has_value();
        highest_ = std::max(highest_, number.value_or(0));
      }
    }
  }

  [[nodiscard]] RowDoubt doubt() const {
    if (edges_ == 0) return {is_lone_header() ? "looks like a header with no edge below it" : nullptr};
    if (cells_.size() == 1) return doubt_about_lone_cell();
    if (may_be_counts()) return {"may be the numbers of vertices and edges", true};
    return edges_ < 2 ? RowDoubt{} : doubt_about_names();
  }

 private:
  [[nodiscard]] RowDoubt doubt_about_names() const {
    const std::string_view u = cell_at(cells_, ends_[0]);
    const std::string_view v = cell_at(cells_, ends_[1]);
    const bool is_alone = !body_.holds(u, ends_) && !body_.holds(v, ends_);
    if (u == "0" && v == "1" && table_.keeps_empty_cells() &&
        (is_alone || is_the_one_repeat() || (cell_at(cells_, 2) == "2" && !body_.holds(u, ends_) && !body_.rises(0))))
      return {"may be the numbers of the columns, as pandas writes them"};
    if (are_numbers_ && !is_number(u) && (!is_number(v) || speaks_of_graphs(u))) return {kLikeHeader, true};
    const bool is_caption = speaks_of_graphs(u) || (u.size() > 2 && is_letter(u[2]) && are_numbers_);  // Figure 2
    if (is_caption && is_number(v) && !body_.holds(u, ends_)) return {kLikeTitle, true};
    if (is_digits(u) && speaks_of_graphs(v) && !body_.holds(v, ends_)) return {kLikeTitle, true};
    if (!is_alone || (body_.holds_the_like_of(u, ends_) && body_.holds_the_like_of(v, ends_))) return {};
    if (cells_.size() == 3 && cells_[2].starts_with('{')) return {};  // networkx's attributes
    const bool is_strong = end_columns(cells_) || speaks_of_graphs(u) || speaks_of_graphs(v);
    return {"may be a header or a title, since its names occur nowhere else", is_strong};
  }

  [[nodiscard]] bool is_lone_header() const {
    const std::optional<EndColumns> found = end_columns(cells_);
    return found && found->strength != EndColumns::Strength::kWeak && !has_any(cells_[found->columns[0]], "0123456789");
  }

  [[nodiscard]] RowDoubt doubt_about_lone_cell() const {
    const std::string_view cell = cells_[0];
    const Cells next = table_.row(row_ + 1);
    const bool is_above_count =
        is_digits(cell) && next.size() == 1 && parse_number(next[0]) == edges_ && edges_ > highest_;
    if (is_an_end_ && !is_above_count) return {};
    if (is_digits(cell)) {
      const double count = parse_number(cell).value_or(0);
      const bool may_count =
          is_above_count || !are_numbers_ || count > highest_ || count == edges_ || count == vertices();
      return {may_count ? "may be the number of vertices or edges" : nullptr, true};
    }
    const bool is_strong = are_numbers_ || speaks_of_graphs(cell) || cell.ends_with(':');
    return {body_.holds_the_like_of(cell, ends_) ? nullptr : kLikeTitle, is_strong};
  }

  [[nodiscard]] int vertices() const {
    return size_of(body_.values(ends_[0])) + size_of(body_.values(ends_[1])) - body_.shared_values(ends_);
  }

  // "n m", "m n", or "n n m" as above a sparse matrix. Edges may be listed at both ends.
  [[nodiscard]] bool may_be_counts() const {
    if (edges_ < 2 || cells_.size() > 3 || !std::ranges::all_of(cells_, is_digits)) return false;
    const double first = parse_number(cells_[0]).value_or(0);
    const double last = parse_number(cells_.back()).value_or(0);
    if (!are_numbers_) return last == edges_ && !body_.holds(cells_[0], ends_);
    if (cells_.size() == 3) return cells_[0] == cells_[1] && first >= highest_ && last == edges_;
    if (first >= highest_ && (last == edges_ || last == body_.rows())) return true;
    if (first >= highest_ && 2 * last == edges_ && !body_.is_simple(ends_)) return true;
    if (first == body_.rows() && first >= highest_ && (last == entries_ || 2 * last == entries_)) return true;
    // The last vertex of a tree may well be named in its first edge alone.
    const bool is_beyond =
        std::min(first, last) >= highest_ && (std::max(first, last) > highest_ + 2 || std::min(first, last) > highest_);
    return is_beyond && (first == edges_ || first == vertices() || first == highest_ + 1);
  }

  [[nodiscard]] bool is_the_one_repeat() const {
    for (int below = row_ + 1; below < table_.rows(); ++below) {
      const Cells cells = table_.row(below);
      const std::array pair{cell_at(cells, ends_[0]), cell_at(cells, ends_[1])};
      if (std::ranges::min(pair) == "0" && std::ranges::max(pair) == "1") return body_.is_simple(ends_) && edges_ > 2;
    }
    return false;
  }

  const Table& table_;
  int row_;
  ColumnPair ends_;
  Cells cells_;
  TableBody body_;
  int edges_ = 0;
  int entries_ = 0;         // if the rows are adjacency lists
  bool is_an_end_ = false;  // the first cell, in an edge below
  bool are_numbers_ = true;
  double highest_ = 0;
};

}  // namespace

RowDoubt doubt_about_row(const Table& table, int row, ColumnPair ends) { return FirstRow(table, row, ends).doubt(); }

}  // namespace uncross
