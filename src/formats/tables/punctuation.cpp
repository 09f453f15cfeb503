#include "formats/tables/punctuation.hpp"

#include <algorithm>
#include <string>
#include <vector>

#include "formats/text/characters.hpp"

namespace uncross {
namespace {

constexpr std::size_t kSampleRows = 200;

// Takes a row off `text`, and masks what is in quotes, brackets or a comment: networkx writes "{'a': 1, 'b': 2}".
std::string take_masked_row(std::string_view& text) {
  std::string row;
  std::string_view line = trimmed(take_line(text));
  const bool is_marked = !line.empty() && is_comment_mark(line[0]);
  const bool has_one_remark = line.find(" # ") == line.rfind(" # ");
  for (int depth = 0; !line.empty() && !(has_one_remark && line.starts_with(" # ")); line.remove_prefix(1)) {
    const char c = line[0];
    if (c == '"' && (row.empty() || !is_word_byte(row.back()))) {
      for (line.remove_prefix(1); !has(line, "\"") && !text.empty() && !is_marked;) line = take_line(text);
      if (!has(line, "\"")) break;
      line.remove_prefix(line.find('"'));
    }
    depth += static_cast<int>(c == '(' || c == '{') - static_cast<int>(c == ')' || c == '}');
    row += depth > 0 ? 'x' : c;
  }
  return std::string(trimmed(row));
}

// The first rows that have a separator. Those that start like a comment serve only if there are no others.
std::vector<std::string> sample_of(std::string_view text, bool has_comments) {
  std::vector<std::string> rows;
  std::vector<std::string> marked;
  while (!text.empty() && rows.size() < kSampleRows) {
    std::string row = take_masked_row(text);
    if (!has_any(row, " \t;,|") || row.starts_with("```") || is_ruled_line(row)) continue;
    if (!has_comments || !is_comment_mark(row[0])) {
      rows.push_back(std::move(row));
    } else if (marked.size() < kSampleRows && !is_space(row[1])) {
      marked.push_back(std::move(row));
    }
  }
  return rows.empty() ? marked : rows;
}

bool has_frame(std::string_view text) {
  std::string_view above;
  for (std::size_t rows = 0; !text.empty() && rows < kSampleRows; ++rows) {
    const std::string_view line = trimmed(take_line(text));
    if (has(above, "|") && is_ruled_line(line) && has_any(line, "|+")) return true;
    if (!line.empty()) above = line;
  }
  return false;
}

// Whether it is in at least half of the rows, and in one of them not just at the end.
bool is_common(const std::vector<std::string>& rows, char separator) {
  const auto holds = [&](const std::string& row) { return row.find(separator) != std::string::npos; };
  const auto holds_within = [&](const std::string& row) {
    return row.find(separator) < row.find_last_not_of(separator) &&
           row.find_last_not_of(separator) != std::string::npos;
  };
  return 2 * std::ranges::count_if(rows, holds) >= std::ssize(rows) && std::ranges::any_of(rows, holds_within);
}

// Under the header "from,to,tags", the semicolons of "a,b,x;y" separate nothing.
bool overrules(const std::vector<std::string>& rows, char separator, char other) {
  const auto count = std::ranges::count(rows[0], separator);
  return rows.size() > 1 && count > 1 && rows[0].find(other) == std::string::npos &&
         std::ranges::all_of(rows, [&](const std::string& row) { return std::ranges::count(row, separator) == count; });
}

char separator_in(const std::vector<std::string>& rows) {
  char found = ' ';
  for (const char separator : {'\t', ';', ',', '|'}) {
    if (is_common(rows, separator) && (found == ' ' || overrules(rows, separator, found))) found = separator;
  }
  return found;
}

char separator_called(const std::string& name) {
  if (is_one_of(name, {"space", "tab", "\\t"})) return equal_ignoring_case(name, "space") ? ' ' : '\t';
  if (name.size() != 1 || name == "\"")
    throw InputError("--separator takes one character, or space or tab, not " + quote(name));
  return name[0];
}

}  // namespace

bool names_its_separator(std::string_view text) { return text.starts_with("sep=") && take_line(text).size() == 5; }

bool is_ruled_line(std::string_view line) {
  return line.find_first_not_of("-=+|: \t") == std::string_view::npos &&
         (has(line, "--") || has(line, "===") || (has(line, "-") && std::ranges::count(line, '|') > 2));
}

Punctuation punctuation_of(std::string_view text, const ReadOptions& options) {
  if (!options.separator.empty() && options.separator != "|") return {separator_called(options.separator)};
  if (names_its_separator(text)) return {text[4]};
  if (has_frame(text)) return {.separator = '|', .is_framed = true};
  const std::vector<std::string> rows = sample_of(text, options.comments != false);
  Punctuation found{options.separator.empty() ? separator_in(rows) : '|'};
  for (const char mark : {';', ','}) {
    const auto count = std::ranges::count_if(rows, [&](const std::string& row) { return row.back() == mark; });
    if (mark != found.separator && count > 0 && 2 * count >= std::ssize(rows)) found.row_end = mark;
  }
  return found;
}

}  // namespace uncross
