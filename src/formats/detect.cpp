#include "formats/detect.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "base/text.hpp"
#include "formats/readers/lines.hpp"
#include "formats/readers/readers.hpp"

namespace uncross {
namespace {

constexpr std::string_view kUnknown;

// Extensions that belong to one format.
std::string_view by_own_extension(std::string_view ending, bool hypergraph) {
  if (is_one_of(ending, {"csv", "tsv"})) return hypergraph ? "hyperedges" : "edgelist";
  if (is_one_of(ending, {"edgelist", "edges", "el"})) return "edgelist";
  if (is_one_of(ending, {"graph6", "sparse6", "digraph6", "g6", "s6", "d6"})) return "graph6";
  if (is_one_of(ending, {"hmetis", "hgr"})) return "hmetis";
  if (is_one_of(ending, {"dot", "gv"})) return "dot";
  if (is_one_of(ending, {"json", "jsonl", "cyjs"})) return "json";
  for (const std::string_view name :
       {"graphml", "gexf", "gml", "bench", "hyperedges", "tgf", "mtx", "leda", "metis", "dimacs", "adjlist"}) {
    if (ending == name) return name;
  }
  return kUnknown;
}

// Extensions that other formats have too, so that the content comes first.
std::string_view by_shared_extension(std::string_view ending) {
  if (is_one_of(ending, {"net", "paj", "pajek"})) return "pajek";
  if (is_one_of(ending, {"col", "clq", "gr"})) return "dimacs";
  if (is_one_of(ending, {"adj", "mat"})) return "matrix";
  if (ending == "lst") return "adjlist";
  if (ending == "graph") return "metis";
  return ending == "gw" ? "leda" : kUnknown;
}

// By its first line that is no comment.
bool looks_like_netlist(std::string_view text) {
  std::string_view line;
  while (!text.empty() && (line.empty() || line[0] == '#')) line = trimmed(take_line(text));
  const std::size_t open = line.find('(');
  return open != std::string_view::npos && is_one_of(trimmed(line.substr(0, open)), {"input", "output"});
}

bool opens_gml_graph(std::string_view text) {
  for (std::size_t at = text.find("graph"); at != std::string_view::npos; at = text.find("graph", at + 1)) {
    if ((at == 0 || is_space(text[at - 1])) && trimmed(text.substr(at + 5)).starts_with('[')) return true;
  }
  return false;
}

// Most rows of an edge list have a separator, which graph6 cannot hold.
bool looks_like_graph6(std::string_view text) {
  int balance = 0;
  while (!text.empty()) {
    const std::string_view line = trimmed(take_line(text));
    if (line.empty() || line[0] == '#' || line[0] == '%') continue;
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

// By a line that only one format has, below any comments and titles.
std::string_view by_first_lines(std::string_view text, bool hypergraph) {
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
    with_colon += lines[0].ends_with(':') || lines[1] == ":" ? 1 : 0;
    ++tried;
  }
  return !hypergraph && 2 * with_colon > tried ? "adjlist" : kUnknown;
}

std::string_view by_signature(std::string_view text, bool hypergraph) {
  const std::string lower = lower_case(text);
  if (text.starts_with('<')) return lower.find("<gexf") < lower.find("<graphml") ? "gexf" : "graphml";
  if (looks_like_dot(lower)) return "dot";
  const bool may_be_graph6 = !text.starts_with("sep=") && looks_like_graph6(text);
  if (looks_like_json(text) && !may_be_graph6) return "json";
  if (opens_gml_graph(lower)) return "gml";
  if (looks_like_netlist(text)) return "bench";
  return may_be_graph6 ? "graph6" : by_first_lines(text, hypergraph);
}

std::string_view by_whole_text(std::string_view text) {
  if (looks_like_rome(text)) return "rome";
  for (const auto& [name, likeness] :
       {std::pair("tgf", likeness_to_tgf(text)), std::pair("metis", likeness_to_metis(text))}) {
    if (likeness == Likeness::kClear) return name;
    if (likeness == Likeness::kAlsoAnEdgeList)
      throw InputError(fmt::format("this can be read in two ways; add --format {} or --format edgelist", name));
  }
  return "edgelist";
}

}  // namespace

std::string_view detect_format(Source& source, std::string_view extension, const ReadOptions& options) {
  constexpr std::size_t kSignatureBytes = 1 << 16;
  const std::string ending = lower_case(extension.substr(std::min<std::size_t>(extension.size(), 1)));
  const std::string_view text = trimmed(source.start().substr(0, kSignatureBytes));
  std::string_view format = by_own_extension(ending, options.hypergraph);
  if (!format.empty()) return format;
  if (text.empty() && ending != "txt") throw InputError("there is no graph: the input is empty");
  if (by_signature(text, options.hypergraph) == "graph6") return "graph6";  // the only format that streams
  source.load();
  format = by_signature(trimmed(source.start().substr(0, kSignatureBytes)), options.hypergraph);
  if (format.empty()) format = by_shared_extension(ending);
  if (!format.empty()) return format;
  if (options.hypergraph) return "hyperedges";
  return options.header ? "edgelist" : by_whole_text(source.start());
}

}  // namespace uncross
