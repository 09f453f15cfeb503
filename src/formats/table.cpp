#include "formats/table.hpp"

#include <algorithm>

#include "base/text.hpp"
#include "formats/input_graph.hpp"

namespace uncross {
namespace {

bool is_comment(std::string_view line) {
  return line.starts_with('#') || line.starts_with('%') || line.starts_with("```");
}

// Whether `separator` occurs outside quotes and brackets: networkx writes "(0, 1)" and "{'a': 1, 'b': 2}".
bool separates(std::string_view line, char separator) {
  bool in_quotes = false;
  int depth = 0;
  for (const char c : line) {
    if (c == '"') in_quotes = !in_quotes;
    if (in_quotes) continue;
    depth += static_cast<int>(c == '(' || c == '{') - static_cast<int>(c == ')' || c == '}');
    if (depth <= 0 && c == '#' && separator != ' ') return false;
    if (depth <= 0 && c == separator) return true;
  }
  return false;
}

// The first candidate that is in at least half of the first rows.
char detect_separator(std::string_view text) {
  constexpr std::size_t kSample = 200;
  std::vector<std::string_view> lines;
  while (!text.empty() && lines.size() < kSample) {
    const std::string_view line = trimmed(take_line(text));
    if (!is_comment(line) && line.find_first_of(" \t;,|") != std::string_view::npos) lines.push_back(line);
  }
  for (const char separator : {'\t', ';', ',', '|'}) {
    const auto count = std::count_if(lines.begin(), lines.end(), [&](auto line) { return separates(line, separator); });
    if (count > 0 && 2 * count >= std::ssize(lines)) return separator;
  }
  return ' ';
}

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

}  // namespace

Table::Table(std::string_view text) : separator_(detect_separator(text)) {
  for (std::int64_t number = 1; !text.empty(); ++number) {
    const std::string_view line = take_line(text);
    if (number == 1 && line.size() == 5 && line.starts_with("sep=")) {  // Excel's way to name the separator
      separator_ = line.back();
      continue;
    }
    if (line.starts_with('#') &&
        is_one_of(line.substr(0, line.find(separator_)), {"#n/a", "#ref!", "#value!", "#div/0!", "#name?", "#num!"}))
      throw InputError(number, "the first cell is a spreadsheet's error value");
    if (!is_comment(trimmed(line))) split(line, number);
    while (cells_.size() > starts_.back() && cells_.back().empty()) cells_.pop_back();
    if (cells_.size() == starts_.back()) continue;
    starts_.push_back(cells_.size());
    lines_.push_back(number);
  }
}

void Table::split(std::string_view line, std::int64_t number) {
  // Text that is aligned with tabs often has a row typed with spaces.
  const char separator = separator_ == '\t' && !separates(trimmed(line), '\t') ? ' ' : separator_;
  for (;;) {
    while (!line.empty() && is_space(line[0]) && (separator == ' ' || line[0] != separator)) line.remove_prefix(1);
    if (line.empty() || (separator == ' ' && (line == "#" || line.starts_with("# ")))) return;
    const bool quoted = line[0] == '"';
    if (quoted) cells_.push_back(take_quoted(line, number));
    const std::size_t length = separator == ' ' ? word_length(line) : std::min(line.find(separator), line.size());
    const std::string_view cell = trimmed(line.substr(0, length));
    if (quoted && !cell.empty()) throw InputError(number, "text follows a closing quote");
    if (!quoted) cells_.push_back(cell);
    line.remove_prefix(std::min(length + 1, line.size()));
  }
}

std::string_view Table::take_quoted(std::string_view& line, std::int64_t number) {
  std::string& cell = unquoted_.emplace_back();
  for (;;) {
    const std::size_t close = line.find('"', 1);
    if (close == std::string_view::npos) throw InputError(number, "a quote is not closed on its line");
    cell += line.substr(1, close - 1);
    line.remove_prefix(close + 1);
    if (!line.starts_with('"')) return trimmed(cell);
    cell += '"';
  }
}

}  // namespace uncross
