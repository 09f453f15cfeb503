#include "formats/signatures.hpp"

#include <algorithm>
#include <unordered_set>

#include "formats/readers/lines.hpp"
#include "formats/readers/readers.hpp"
#include "formats/text/characters.hpp"

namespace uncross {
namespace {

// By its first line that is no comment.
bool looks_like_netlist(std::string_view text) {
  std::string_view line;
  while (!text.empty() && (line.empty() || line[0] == '#')) line = trimmed(take_line(text));
  const std::size_t open = line.find('(');
  return open != std::string_view::npos && is_one_of(trimmed(line.substr(0, open)), {"input", "output"});
}

bool opens_gml_graph(std::string_view text) {
  for (std::size_t at = text.find("graph"); at != std::string_view::npos; at = text.find("graph", at + 1)) {
    std::string_view rest = trimmed(text.substr(at + 5));
    if ((at > 0 && !is_space(text[at - 1])) || !take_prefix(rest, "[")) continue;
    return trimmed(rest).find_first_of("{<") != 0;  // as Mathematica's Graph[{...}] has
  }
  return false;
}

// Most rows of an edge list have a separator, which graph6 cannot hold.
bool looks_like_graph6(std::string_view text) {
  int balance = 0;
  while (!text.empty()) {
    const std::string_view line = without_quotes(take_content_line(text));
    if (line.empty()) continue;
    const std::string_view body = line.substr(line[0] == ':' || line[0] == '&' ? 1 : 0);
    const bool coded = std::all_of(body.begin(), body.end(), [](char c) { return c >= '?' && c <= '~'; });
    balance += coded || line.starts_with(">>") ? 1 : -1;
    if (line.find_first_of(" \t,;") != std::string_view::npos) return false;
  }
  return balance > 0;
}

bool looks_like_json(std::string_view text) {
  const std::string_view inner = trimmed(text.substr(std::min<std::size_t>(text.size(), 1)));
  return text.starts_with('{') ? inner.starts_with('"')
                               : text.starts_with('[') && (inner.starts_with('[') || inner.starts_with('{'));
}

// `text` is in lower case.
bool looks_like_dot(std::string_view text) {
  for (; text.starts_with('#') || text.starts_with("//") || text.starts_with("/*"); text = trimmed(text)) {
    text.starts_with("/*") ? text.remove_prefix(std::min(text.find("*/"), text.size() - 2) + 2)
                           : static_cast<void>(take_line(text));
  }
  for (const std::string_view word : {"strict", "di"}) {
    if (text.starts_with(word)) text = trimmed(text.substr(word.size()));
  }
  if (!text.starts_with("graph")) return false;
  const std::string_view heading = take_line(text);
  return (heading.find('{') != std::string_view::npos && heading.find("{'") == std::string_view::npos &&
          !heading.ends_with("{}")) ||
         trimmed(text).starts_with('{');
}

bool is_problem_line(const Lines& lines) {
  return lines.size() == 4 && is_one_of(lines[0], {"p"}) && !is_number(lines[1]) && is_number(lines[2]) &&
         is_number(lines[3]);
}

bool looks_like_blif(std::string_view text) {
  const std::string_view line = take_content_line(text);
  return is_one_of(line.substr(0, line.find_first_of(" \t")), {".model", ".inputs", ".outputs"});
}

// Takes off `line` the bracket at its start, with all up to the one that closes it. Empty if there is none.
std::string_view take_group(std::string_view& line) {
  int depth = 0;
  for (std::size_t at = 0; at < line.size(); ++at) {
    depth += static_cast<int>(has("([{", line.substr(at, 1))) - static_cast<int>(has(")]}", line.substr(at, 1)));
    if (depth > 0) continue;
    const std::string_view group = line.substr(0, at > 0 ? at + 1 : 0);
    line.remove_prefix(group.size());
    return group;
  }
  return {};
}

}  // namespace

std::string_view streaming_format(std::string_view text) {
  if (looks_like_plantri(text)) return "plantri";
  text = trimmed(text);
  const bool has_keyword =
      text.starts_with("sep=") || text.starts_with("```") || looks_like_dot(lower_case(text.substr(0, 100)));
  if (has_keyword || text.starts_with('<') || !looks_like_graph6(text)) return "";
  std::string_view rest = text;
  const std::string_view first = take_content_line(rest);
  const bool has_cells =
      has(first, "|") && !has_any(first, "?@~") && (rest.empty() || has(take_content_line(rest), "|"));
  return (has_cells || (text.starts_with('#') && looks_like_lgl(text))) && !is_graph6(first) ? "" : "graph6";
}

std::string_view format_by_signature(std::string_view text) {
  const std::string lower = lower_case(text);
  if (text.starts_with('<') && !text.starts_with("<|"))
    return lower.find("<gexf") < lower.find("<graphml") ? "gexf" : "graphml";
  if (looks_like_mermaid(text)) return "mermaid";
  if (looks_like_dot(lower) && !has(lower.substr(0, lower.find('{')), "[") &&
      !has(lower.substr(0, lower.find('{')), "graph("))
    return "dot";
  if (const std::string_view format = streaming_format(text); !format.empty()) return format;
  if (looks_like_json(text)) return "json";
  if (opens_gml_graph(lower)) return "gml";
  if (looks_like_blif(text)) return "blif";
  return looks_like_netlist(text) ? "bench" : "";
}

std::string_view format_by_first_lines(std::string_view text, bool hypergraph) {
  constexpr int kLinesToTry = 12;
  Lines lines(text, "#");
  int with_colon = 0;
  int tried = 0;
  while (tried < kLinesToTry && lines.next()) {
    if (lower_case(lines[0]).ends_with("%matrixmarket")) return "mtx";
    if (is_one_of(lines[0], {"leda.graph"})) return "leda";
    if (is_one_of(lines[0], {"*vertices", "*network"})) return "pajek";
    if (is_problem_line(lines)) return "dimacs";
    if (is_one_of(lines[0], {"c"}) || lines[0].starts_with('%')) continue;
    const std::string_view head = lines[0].substr(0, lines[0].find(':'));
    const bool is_tight = head.size() < lines[0].size() && is_digits(head) && lines.size() > 1 && !has(lines[1], ":");
    with_colon += lines[0].ends_with(':') || lines[1] == ":" || is_tight ||
                          (lines[0] == "Graph" && lines[2] == "order" && has(text, " : "))
                      ? 1
                      : 0;
    ++tried;
  }
  return !hypergraph && 2 * with_colon > tried ? "adjlist" : "";
}

bool looks_like_verilog(std::string_view text) {
  const std::size_t end = text.find("endmodule");
  if (end == std::string_view::npos || !has(text.substr(0, end), ";")) return false;
  for (text = text.substr(0, end); !text.empty();) {
    if (const std::string_view line = trimmed(take_line(text)); line.starts_with("module ") || has(line, "*) module "))
      return true;
  }
  return false;
}

BracketedRows bracketed_rows(std::string_view text) {
  constexpr int kSampleLines = 2000;
  std::unordered_set<std::string_view> groups;
  int rows = 0;
  bool recurs = false;
  bool is_unclear = false;
  for (int lines = 0; lines < kSampleLines && !text.empty(); ++lines) {
    std::string_view line = take_content_line(text);
    const std::string_view first = take_group(line);
    if (first.empty() && lines == 0) return BracketedRows::kNone;
    line = trimmed(line.substr(0, line.find(" #")));
    if (first.empty() || line.empty() || has_any(line.substr(line.size() - 1), ",;")) continue;
    const bool has_comma = take_prefix(line, ",");
    line = trimmed(line);
    const std::string_view second = take_group(line);
    if (second.empty() && !line.empty() && is_word_byte(line[0]) && (line[0] & 0x80) == 0) return BracketedRows::kNames;
    if (second.empty()) continue;
    ++rows;
    for (const std::string_view group : {first, second}) recurs = !groups.insert(group).second || recurs;
    is_unclear = is_unclear || has_comma || trimmed(line).starts_with(first[0]);
  }
  if (rows == 0) return BracketedRows::kNone;
  return is_unclear || (rows > 1 && !recurs) ? BracketedRows::kUnclear : BracketedRows::kNames;
}

}  // namespace uncross
