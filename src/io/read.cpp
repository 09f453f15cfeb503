#include "io/read.hpp"

#include <algorithm>
#include <filesystem>

#include "io/builder.hpp"
#include "io/formats.hpp"
#include "io/named_graphs.hpp"
#include "io/text.hpp"

namespace uncross {
namespace {

using Reader = void (*)(Source&, const ReadOptions&, const GraphSink&);

// By a format's name, or an extension without its dot. Null if that does not tell.
Reader reader_named(std::string_view name) {
  if (name == "graphml") return read_graphml;
  if (name == "gml") return read_gml;
  if (is_one_of(name, {"graph6", "sparse6", "g6", "s6"})) return read_graph6;
  if (is_one_of(name, {"edgelist", "edges", "el", "csv", "tsv"})) return read_edge_list;
  if (name == "bench") return read_bench;
  if (is_one_of(name, {"hmetis", "hgr"})) return read_hmetis;
  if (name == "hyperedges") return read_hyperedge_list;
  return nullptr;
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

Reader detect(std::string_view start, std::string_view extension, bool hypergraph) {
  const std::string ending = lower_case(extension.substr(std::min<std::size_t>(extension.size(), 1)));
  const std::string_view text = trimmed(start);
  if (hypergraph && is_one_of(ending, {"csv", "tsv"})) return read_hyperedge_list;
  if (const Reader reader = reader_named(ending)) return reader;
  if (text.starts_with('<')) return read_graphml;
  if (opens_gml_graph(lower_case(text))) return read_gml;
  if (looks_like_netlist(text)) return read_bench;
  // Some of these would pass for an edge list, and be misread.
  if (is_one_of(ending, {"dot", "gv", "mtx", "net", "paj", "json", "col", "clq", "gr", "adj", "mat", "lst", "graph",
                         "tgf", "leda", "gw", "adjlist"}) ||
      text.starts_with("%%MatrixMarket")) {
    throw InputError(
        "this format is not supported; uncross reads GraphML, GML, graph6, sparse6, edge lists, netlists, hMETIS and "
        "lists of hyperedges (choose one with --format)");
  }
  if (text.empty() && ending != "txt") throw InputError("there is no graph: the input is empty");
  if (!text.starts_with("sep=") && looks_like_graph6(text)) return read_graph6;
  return hypergraph ? read_hyperedge_list : read_edge_list;
}

}  // namespace

void read_graphs(Source& source, std::string_view extension, const ReadOptions& options, const GraphSink& sink) {
  const Reader reader =
      options.format.empty() ? detect(source.start(), extension, options.hypergraph) : reader_named(options.format);
  if (reader == nullptr) throw InputError("there is no format " + quote(options.format));
  if (options.merge_output_gates && reader != read_bench)
    throw InputError("--merge-output-gates is for netlists, and this is none");
  bool any = false;
  reader(source, options, [&](GraphOrError entry) {
    any = true;
    if (auto* input = std::get_if<InputGraph>(&entry); input != nullptr && !source.note().empty())
      input->notes.push_back(source.note());
    return sink(std::move(entry));
  });
  if (!any) throw InputError("there is no graph in it");
}

void read_graphs(const std::string& argument, const ReadOptions& options, const GraphSink& sink) {
  try {
    std::error_code failure;
    if (argument != "-" && !std::filesystem::exists(argument, failure) && !failure) {
      std::optional<Graph> graph = named_graph(argument);
      if (!graph)
        throw InputError("no such file, and not the name of a graph (such as K7, K4,5, C4xC5, Q4 or petersen)");
      sink(numbered(std::move(*graph), options));
      return;
    }
    Source source = Source::open(argument, options.interrupt);
    read_graphs(source, std::filesystem::path(argument).extension().string(), options, sink);
  } catch (const InputError& error) {
    sink(error);
  }
}

}  // namespace uncross
