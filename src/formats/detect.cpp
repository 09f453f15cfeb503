#include "formats/detect.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "formats/readers/readers.hpp"
#include "formats/signatures.hpp"
#include "formats/tables/punctuation.hpp"
#include "formats/text/characters.hpp"
#include "formats/text/zip.hpp"
#include "formats/values/literal.hpp"

namespace uncross {
namespace {

constexpr std::size_t kSignatureBytes = 1 << 16;

// Extensions that belong to one format.
std::string_view by_own_extension(std::string_view ending, bool hypergraph) {
  if (is_one_of(ending, {"csv", "tsv"})) return hypergraph ? "hyperedges" : "edgelist";
  if (is_one_of(ending, {"graph6", "sparse6", "digraph6", "g6", "s6", "d6"})) return "graph6";
  if (is_one_of(ending, {"hmetis", "hgr"})) return "hmetis";
  if (is_one_of(ending, {"dot", "gv"})) return "dot";
  if (is_one_of(ending, {"json", "jsonl", "ndjson", "cyjs"})) return "json";
  if (is_one_of(ending, {"mmd", "mermaid"})) return "mermaid";
  if (is_one_of(ending, {"blif", "eblif"})) return "blif";
  for (const std::string_view name :
       {"graphml", "gexf", "gml", "bench", "hyperedges", "tgf", "mtx", "leda", "metis", "dimacs", "lgl", "arrows"}) {
    if (ending == name) return name;
  }
  return {};
}

// Extensions that other formats have too, so that the content comes first.
std::string_view by_shared_extension(std::string_view ending) {
  if (is_one_of(ending, {"net", "paj", "pajek"})) return "pajek";
  if (is_one_of(ending, {"col", "clq", "gr"})) return "dimacs";
  if (is_one_of(ending, {"adj", "mat"})) return "matrix";
  if (ending == "lst") return "adjlist";
  if (ending == "graph") return "metis";
  return ending == "gw" ? "leda" : "";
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

std::string_view of_binary(Source& source, std::string_view ending) {
  constexpr const char* kNoText =
      "this is not a text file; save a spreadsheet as .xlsx or CSV, and unpack any archive but gzip";
  if (is_zip(source.start())) return "xlsx";
  if (is_one_of(ending, {"pc", "plc", "planar_code"})) return "planar_code";
  if (is_one_of(ending, {"mc", "multicode"})) return "multicode";
  const std::string_view format = binary_code_of(source.start().substr(0, 4 * kSignatureBytes),
                                                 source.is_loaded() && source.start().size() <= 4 * kSignatureBytes);
  if (format.empty()) throw InputError(kNoText);
  return format;
}

void refuse_verilog(std::string_view text, std::string_view ending) {
  if (!is_one_of(ending, {"v", "sv"}) && !looks_like_verilog(text)) return;
  throw InputError(
      fmt::format("Verilog is not read; convert it with Yosys: yosys -p 'prep -flatten -auto-top; techmap; opt_clean; "
                  "write_json netlist.json' FILE.{}",
                  ending == "sv" ? "sv" : "v"));
}

// Chats and Markdown files hold the graph between two lines of ```. The lines keep their numbers.
void unwrap_fence(Source& source, std::string_view ending) {
  const std::string_view text = source.start();
  const std::size_t open = text.find("```");
  if (open == std::string_view::npos || (open > 0 && !is_space(text[open - 1]))) return;
  const std::size_t first = text.find_first_of("\r\n", open);
  const std::size_t close = text.find("```", first);
  if (close == std::string_view::npos || text.find("```", close + 3) != std::string_view::npos) return;
  const bool is_alone = trimmed(text.substr(0, open)).empty() && trimmed(text.substr(close + 3)).empty();
  const bool has_table = has(text.substr(0, open), "|") || has(text.substr(close), "|");
  if (is_alone || text.substr(open).starts_with("```mermaid") || (is_one_of(ending, {"md", "markdown"}) && !has_table))
    source.keep_only(first, close);
}

// The notations that look like an edge list at first sight.
std::string_view by_notation(std::string_view text, const ReadOptions& options) {
  if (!options.ends.empty() || !options.separator.empty()) return {};
  if (looks_like_multiline_adjlist(text)) return "multiline-adjlist";
  if (looks_like_listg(text)) return "listg";
  if (looks_like_lgl(text)) return "lgl";
  return !punctuation_of(text, options).is_framed && looks_like_arrows(text) ? "arrows" : "";
}

bool is_literal(std::string_view text) {
  return starts_like_literal(text) && bracketed_rows(text) != BracketedRows::kNames;
}

std::string_view of_text(Source& source, std::string_view ending, const ReadOptions& options) {
  const auto start = [&] { return source.start().substr(0, kSignatureBytes); };
  if (const std::string_view format = streaming_format(start()); !format.empty()) return format;
  source.load();
  refuse_verilog(source.start(), ending);
  unwrap_fence(source, ending);
  std::string_view format = format_by_signature(trimmed(start()));
  if (format.empty() && is_literal(start())) format = "literal";
  if (format.empty()) format = format_by_first_lines(start(), options.hypergraph);
  if (format.empty()) format = by_shared_extension(ending);
  if (format.empty()) format = by_notation(start(), options);
  if (!format.empty()) return format;
  if (options.hypergraph) return "hyperedges";
  return options.header || !options.ends.empty() ? "edgelist" : by_whole_text(source.start());
}

// For these, --format says what the lists of nested data are.
bool holds_nested_rows(Source& source, std::string_view format) {
  if (!is_one_of(format, {"edgelist", "adjlist", "matrix", "hyperedges"})) return false;
  source.load();
  const std::string_view start = source.start().substr(0, kSignatureBytes);
  return starts_like_literal(start) && bracketed_rows(start) == BracketedRows::kNone;
}

}  // namespace

bool is_edge_list_extension(std::string_view extension) {
  return is_one_of(extension, {".edgelist", ".edges", ".el", ".ncol"});
}

std::string_view detect_format(Source& source, std::string_view extension, const ReadOptions& options) {
  const std::string ending = lower_case(extension.substr(std::min<std::size_t>(extension.size(), 1)));
  if (!options.format.empty()) {
    if (is_zip(source.start())) return "xlsx";
    if (!holds_nested_rows(source, options.format)) return options.format;
    return format_by_signature(trimmed(source.start().substr(0, kSignatureBytes))) == "json" ? "json" : "literal";
  }
  if (source.is_binary()) return of_binary(source, ending);
  if (const std::string_view format = by_own_extension(ending, options.hypergraph); !format.empty()) return format;
  if (is_edge_list_extension(extension) || ending == "adjlist") {
    source.load();
    const std::string_view start = source.start().substr(0, kSignatureBytes);
    if (holds_nested_rows(source, "edgelist")) return "literal";
    const std::string_view format = by_notation(start, options);
    if (ending == "adjlist")
      return format == "multiline-adjlist" || (format == "arrows" && has(start, "->")) ? format : "adjlist";
    return format.empty() ? "edgelist" : format;
  }
  if (trimmed(source.start()).empty() && source.is_loaded()) throw InputError("there is no graph: the input is empty");
  return of_text(source, ending, options);
}

}  // namespace uncross
