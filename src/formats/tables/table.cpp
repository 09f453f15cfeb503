#include "formats/tables/table.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <functional>

#include "base/size.hpp"
#include "formats/tables/comments.hpp"
#include "formats/tables/punctuation.hpp"
#include "formats/text/characters.hpp"

namespace uncross {
namespace {

constexpr int kMostRowsAboveRule = 10;

// With white space as the separator, a cell in brackets may hold some.
std::size_t word_length(std::string_view line) {
  int depth = 0;
  std::size_t length = 0;
  for (; length < line.size() && (depth > 0 || !is_space(line[length])); ++length) {
    const char c = line[length];
    depth += static_cast<int>(c == '(' || c == '{') - static_cast<int>(c == ')' || c == '}');
  }
  return length;
}

// Markdown writes a bar within a cell as \|.
std::size_t framed_length(std::string_view line) {
  std::size_t at = line.find('|');
  while (at != std::string_view::npos && at > 0 && line[at - 1] == '\\') at = line.find('|', at + 1);
  return std::min(at, line.size());
}

std::size_t cell_length(std::string_view line, char separator, bool is_framed) {
  if (separator == ' ') return word_length(line);
  return is_framed ? framed_length(line) : std::min(line.find(separator), line.size());
}

std::string with_plain_bars(std::string_view cell) {
  std::string result;
  for (; !cell.empty(); cell.remove_prefix(1)) {
    if (!cell.starts_with("\\|")) result += cell[0];
  }
  return result;
}

// Before any memory is spent on the cells.
void require_few_rows(std::string_view text, char separator) {
  constexpr int kSpareRows = 1000;
  if (text.size() < std::size_t{4} * kMaxInputSize) return;
  for (int rows = 0; !text.empty();) {
    const std::string_view line = take_content_line(text);
    const bool has_two = separator == ' ' ? std::ranges::any_of(line, is_space) : has(line, {&separator, 1});
    if (has_two && ++rows > kMaxInputSize + kSpareRows)
      throw InputError(fmt::format("there are more than {} edges", kMaxInputSize));
  }
}

}  // namespace

Table::Table(std::string_view text, const ReadOptions& options) : text_(text) {
  std::int64_t line = 0;
  const Punctuation punctuation = punctuation_of(text, options);
  separator_ = punctuation.separator;
  row_end_ = punctuation.row_end;
  is_framed_ = punctuation.is_framed;
  require_few_rows(text, separator_);
  if (names_its_separator(text)) take_line(text), ++line;
  std::vector<int> marked;
  while (!text.empty()) {
    const int before = rows();
    const std::size_t first = text.find_first_not_of(" \t");
    const bool is_marked = first != std::string_view::npos && is_comment_mark(text[first]);
    read_row(text, line);
    if (is_marked && rows() > before) marked.push_back(before);
  }
  drop_comments(marked, options);
  drop_margin();
}

void Table::read_row(std::string_view& text, std::int64_t& line) {
  std::string_view row = take_line(text);
  const std::int64_t number = ++line;
  const std::string_view content = trimmed(row);
  if (content.empty() || content.starts_with("```")) return;
  if (is_ruled_line(content)) {
    if (marked_header_ < 0 && rows() <= kMostRowsAboveRule) marked_header_ = rows() - 1;
    if (is_framed_ && has(content, "|") && marked_header_ != rows() - 1)
      throw InputError(number, "a second table starts here; give one at a time");
    return;
  }
  if (is_framed_) {
    if (!has(content, "|")) return;  // the text around the table
    row = content.substr(content[0] == '|' ? 1 : 0);
  }
  if (row_end_ != 0 && content.back() == row_end_) row = {row.data(), &content.back()};
  split(row, text, line, is_comment_mark(content[0]));
  end_row(number);
}

void Table::end_row(std::int64_t line, bool is_header) {
  while (cells_.size() > row_start_ && cells_.back().empty()) cells_.pop_back();
  if (cells_.size() == row_start_) return;
  if (is_header) marked_header_ = rows();
  rows_.push_back({static_cast<std::uint32_t>(row_start_), static_cast<std::uint32_t>(cells_.size() - row_start_),
                   static_cast<std::uint32_t>(line)});
  row_start_ = cells_.size();
}

void Table::cut_row(int index, int column, std::string_view cell) {
  cells_[rows_[index].start + column] = cell;
  rows_[index].size = column + 1;
  while (rows_[index].size > 1 && row(index).back().empty()) --rows_[index].size;
}

bool Table::is_verbatim(std::string_view cell) const {
  const bool is_in_text =
      !std::less()(cell.data(), text_.data()) && std::less()(cell.data(), text_.data() + text_.size());
  return !is_in_text || (cell.data() != text_.data() && *(cell.data() - 1) == '"');
}

std::string_view Table::unescaped(std::string_view cell) {
  return is_framed_ && has(cell, "\\|") ? kept(with_plain_bars(cell)) : cell;
}

// In a comment, a quote need not be closed.
void Table::split(std::string_view line, std::string_view& following, std::int64_t& number, bool is_comment) {
  // Text that is aligned with tabs often has a row typed with spaces.
  const char between = separator_ == '\t' && !has(trimmed(line), "\t") ? ' ' : separator_;
  std::string_view none;
  std::string_view& further_lines = is_comment ? none : following;
  for (;;) {
    take_while(line, [&](char c) { return is_space(c) && (between == ' ' || c != between); });
    const bool starts_comment = between == ' ' && !is_comment && (line == "#" || line.starts_with("# "));
    if (line.empty() || starts_comment) return;
    const bool quoted = line[0] == '"' && (!is_comment || line.find('"', 1) != std::string_view::npos);
    if (quoted) cells_.push_back(take_quoted(line, further_lines, number));
    const std::size_t length = cell_length(line, between, is_framed_);
    const std::string_view cell = trimmed(line.substr(0, length));
    if (quoted && cell.starts_with('#')) return;
    if (quoted && !cell.empty() && !is_comment) throw InputError(number, "text follows a closing quote");
    if (!quoted) cells_.push_back(unescaped(cell));
    line.remove_prefix(std::min(length + 1, line.size()));
  }
}

std::string_view Table::take_quoted(std::string_view& line, std::string_view& following, std::int64_t& number) {
  const std::int64_t first_line = number;
  const bool is_in_comment = following.data() == nullptr;
  std::string cell;
  for (line.remove_prefix(1);;) {
    const std::size_t close = line.find('"');
    const std::string_view part = line.substr(0, close);
    line.remove_prefix(std::min(part.size() + 1, line.size()));
    if (close == std::string_view::npos && !is_in_comment) {
      if (following.empty()) throw InputError(first_line, "a quote is not closed");
      cell.append(part).push_back('\n');
      line = take_line(following);
      ++number;
    } else if (take_prefix(line, "\"")) {
      cell.append(part).push_back('"');
    } else {
      return cell.empty() && trimmed(part) == part ? part : trimmed(kept(cell.append(part)));
    }
  }
}

void Table::drop_comments(const std::vector<int>& marked, const ReadOptions& options) {
  if (marked.empty()) return;
  const std::vector<int> comments = comments_among(*this, marked, options.comments, notes_);
  int above = 0;  // the first row
  while (above < size_of(comments) && comments[above] == above) ++above;
  if (above > 0) {
    commented_header_.assign(row(above - 1).begin(), row(above - 1).end());
    commented_header_[0] = trimmed(commented_header_[0].substr(1));
    if (commented_header_[0].empty() && separator_ == ' ') commented_header_.erase(commented_header_.begin());
  }
  if (std::ranges::binary_search(comments, marked_header_)) marked_header_ = -1;
  if (marked_header_ >= 0) marked_header_ -= std::ranges::lower_bound(comments, marked_header_) - comments.begin();
  for (const int comment : comments) rows_[comment].size = 0;
  std::erase_if(rows_, [](const Row& row) { return row.size == 0; });
}

// Empty columns on the left.
void Table::drop_margin() {
  std::uint32_t margin = ~0U;
  for (int index = 0; index < rows() && margin > 0; ++index) {
    const Cells cells = row(index);
    margin = std::min<std::uint32_t>(margin, std::ranges::find_if_not(cells, &std::string_view::empty) - cells.begin());
  }
  for (Row& each : rows_) each = {each.start + margin, each.size - margin, each.line};
}

}  // namespace uncross
