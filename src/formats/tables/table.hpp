// Rows of cells, as typed by hand or saved by a spreadsheet.
#pragma once

#include <cstdint>
#include <deque>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "formats/input_graph.hpp"

namespace uncross {

using Cells = std::span<const std::string_view>;

// Empty beyond the last.
inline std::string_view cell_at(Cells cells, int column) {
  return column < std::ssize(cells) ? cells[column] : std::string_view();
}

// Empty rows are left out, and so are empty cells at the end of a row.
class Table {
 public:
  // The separator is a tab, semicolon, comma or bar, or else runs of white space. Cells may be in double quotes.
  // Comments and ruled lines are left out. `text` outlives the table. Throws InputError.
  Table(std::string_view text, const ReadOptions& options);
  // To be filled cell by cell. The cells outlive the table.
  Table() = default;
  Table(const Table&) = delete;
  Table& operator=(const Table&) = delete;
  ~Table() = default;

  void add_cell(std::string_view cell) { cells_.push_back(cell); }
  void end_row(std::int64_t line, bool is_header = false);
  // A copy that lives as long as the table.
  std::string_view kept(std::string text) { return owned_.emplace_back(std::move(text)); }
  // Makes `cell` the last of its row, in this column.
  void cut_row(int index, int column, std::string_view cell);

  [[nodiscard]] int rows() const { return static_cast<int>(rows_.size()); }
  // At least one cell.
  [[nodiscard]] Cells row(int index) const { return std::span(cells_).subspan(rows_[index].start, rows_[index].size); }
  [[nodiscard]] std::int64_t line(int index) const { return rows_[index].line; }
  [[nodiscard]] bool keeps_empty_cells() const { return separator_ != ' '; }
  // Whether it was in quotes, or in a cell of its own, so that nothing in it can be meant as punctuation.
  [[nodiscard]] bool is_verbatim(std::string_view cell) const;
  // The row above a ruled line, as in Markdown, or -1.
  [[nodiscard]] int marked_header() const { return marked_header_; }
  // The words of a comment just above the first row, which may name the columns.
  [[nodiscard]] Cells commented_header() const { return commented_header_; }
  [[nodiscard]] const std::vector<std::string>& notes() const { return notes_; }

 private:
  struct Row {
    std::uint32_t start = 0;
    std::uint32_t size = 0;
    std::uint32_t line = 0;
  };

  void read_row(std::string_view& text, std::int64_t& line);
  void split(std::string_view line, std::string_view& following, std::int64_t& number, bool is_comment);
  std::string_view take_quoted(std::string_view& line, std::string_view& following, std::int64_t& number);
  std::string_view unescaped(std::string_view cell);
  void drop_comments(const std::vector<int>& marked, const ReadOptions& options);
  void drop_margin();

  std::string_view text_;
  char separator_ = ',';  // a space stands for all white space
  char row_end_ = 0;      // a mark that ends the rows, if any
  bool is_framed_ = false;
  std::vector<std::string_view> cells_;
  std::size_t row_start_ = 0;
  std::vector<Row> rows_;
  std::deque<std::string> owned_;
  int marked_header_ = -1;
  std::vector<std::string_view> commented_header_;
  std::vector<std::string> notes_;
};

}  // namespace uncross
