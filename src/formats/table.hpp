// Splits text into rows of cells, as typed by hand or saved by a spreadsheet.
#pragma once

#include <cstdint>
#include <deque>
#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace uncross {

// The separator is a tab, semicolon, comma or bar, or else runs of white space. Cells may be in double quotes.
// Empty rows, empty cells at the end of a row, and rows that start with #, % or a Markdown fence are left out.
class Table {
 public:
  // `text` outlives the table. Throws InputError for a quote that is not closed.
  explicit Table(std::string_view text);

  [[nodiscard]] int rows() const { return static_cast<int>(lines_.size()); }
  // At least one cell.
  [[nodiscard]] std::span<const std::string_view> row(int index) const {
    return std::span(cells_).subspan(starts_[index], starts_[index + 1] - starts_[index]);
  }
  [[nodiscard]] std::int64_t line(int index) const { return lines_[index]; }
  [[nodiscard]] bool keeps_empty_cells() const { return separator_ != ' '; }

 private:
  void split(std::string_view line, std::int64_t number);
  std::string_view take_quoted(std::string_view& line, std::int64_t number);

  char separator_;  // a space stands for all white space
  std::vector<std::string_view> cells_;
  std::vector<std::size_t> starts_{0};
  std::vector<std::int64_t> lines_;
  std::deque<std::string> unquoted_;
};

}  // namespace uncross
