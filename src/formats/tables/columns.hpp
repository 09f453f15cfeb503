// What the values in a table's columns say about them.
#pragma once

#include <array>
#include <optional>
#include <string_view>
#include <unordered_set>

#include "formats/tables/table.hpp"

namespace uncross {

using ColumnPair = std::array<int, 2>;

// The rows of a table from one on. All but `holds` judge by the first 50,000 of them.
class TableBody {
 public:
  TableBody(const Table& table, int first_row);

  [[nodiscard]] int rows() const { return table_.rows() - first_; }
  // Of the widest row.
  [[nodiscard]] int width() const;
  // Whether all rows are equally wide.
  [[nodiscard]] bool is_full() const;
  // Whether one of the two columns has this name, in a row other than copies of `header`.
  [[nodiscard]] bool holds(std::string_view name, ColumnPair columns, Cells header = {}) const;
  // The same for any name of the same form_of().
  [[nodiscard]] bool holds_the_like_of(std::string_view name, ColumnPair columns) const;

  [[nodiscard]] std::unordered_set<std::string_view> values(int column) const;
  // Numbers, or dates and times; and not all missing.
  [[nodiscard]] bool is_numeric(int column) const;
  // Whole numbers that go up from row to row.
  [[nodiscard]] bool rises(int column) const;
  [[nodiscard]] int shared_values(ColumnPair columns) const;
  // Whether, as ends, they make neither a loop nor the same edge twice.
  [[nodiscard]] bool is_simple(ColumnPair columns) const;
  // Whether the first column looks like the numbers of the rows, and the next two like the edges.
  [[nodiscard]] bool seems_numbered() const;

 private:
  template <class Test>
  [[nodiscard]] bool all_rows(Test test) const {
    for (int row = first_; row < end_; ++row) {
      if (!test(table_.row(row))) return false;
    }
    return true;
  }

  const Table& table_;
  int first_;
  int end_;
};

}  // namespace uncross
