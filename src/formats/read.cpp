#include "formats/read.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <filesystem>

#include "base/text.hpp"
#include "formats/arguments.hpp"
#include "formats/detect.hpp"
#include "formats/readers/readers.hpp"
#include "formats/simplify.hpp"

namespace uncross {
namespace {

// clang-format off
constexpr auto kReaders = std::to_array<std::pair<std::string_view, Reader*>>({
    {"graphml", read_graphml}, {"gexf", read_gexf}, {"gml", read_gml}, {"dot", read_dot}, {"json", read_json},
    {"graph6", read_graph6}, {"sparse6", read_graph6}, {"digraph6", read_graph6},
    {"edgelist", read_edge_list}, {"adjlist", read_adjacency_list}, {"matrix", read_matrix},
    {"mtx", read_matrix_market}, {"dimacs", read_dimacs}, {"metis", read_metis}, {"pajek", read_pajek},
    {"leda", read_leda}, {"tgf", read_tgf}, {"rome", read_rome},
    {"bench", read_bench}, {"hmetis", read_hmetis}, {"hyperedges", read_hyperedge_list},
    {"blif", read_blif}, {"yosys", read_json}, {"xlsx", read_xlsx},
    {"literal", read_literals}, {"arrows", read_arrows}, {"mermaid", read_mermaid},
    {"multiline-adjlist", read_multiline_adjlist}, {"lgl", read_lgl}, {"listg", read_listg},
    {"plantri", read_plantri}, {"planar_code", read_planar_code}, {"multicode", read_multicode}});
// clang-format on

Reader* reader_named(std::string_view name) {
  for (const auto& [known, reader] : kReaders) {
    if (name == known) return reader;
  }
  throw InputError("there is no format " + quote(name));
}

// An option that had no effect would leave the user with another graph than the one asked for.
void require_effect(const ReadOptions& options, const InputGraph& input) {
  if (options.merge_output_gates && !is_one_of(input.format, {"bench", "blif", "yosys"}))
    throw InputError("--merge-output-gates is for netlists, and this is none");
  if (!options.ends.empty() && input.columns.empty())
    throw InputError(fmt::format("--ends is for tables of edges, and this was read as {}", input.format));
  if (!options.sheet.empty() && input.format != "xlsx")
    throw InputError("--sheet is for .xlsx workbooks, and this is none");
}

void complete_input(InputGraph& input, const ReadOptions& options) {
  require_effect(options, input);
  options.simple ? simplify(input) : note_doubled_edges(input);
}

void read_source(Source& source, std::string_view extension, const ReadOptions& options, const GraphSink& sink) {
  if (std::optional<InputGraph> named = graph_named_in(source, extension, options)) {
    complete_input(*named, options);
    sink(std::move(*named));
    return;
  }
  const std::string_view format = detect_format(source, extension, options);
  ReadOptions of_file = options;
  of_file.may_be_edgeless = is_edge_list_extension(extension);
  bool any = false;
  reader_named(format)(source, of_file, [&](GraphOrError entry) {
    any = true;
    if (auto* input = std::get_if<InputGraph>(&entry)) {
      if (input->format.empty()) input->format = format;
      if (!source.note().empty()) input->notes.push_back(source.note());
      complete_input(*input, options);
    }
    return sink(std::move(entry));
  });
  if (!any) throw InputError("there is no graph in it");
}

// Also if it cannot be told, so that opening it says why.
bool is_file(const std::string& argument) {
  std::error_code failure;
  return argument == "-" || std::filesystem::exists(argument, failure) ||
         (failure && failure != std::errc::filename_too_long);
}

std::filesystem::path without_gz(const std::filesystem::path& path) {
  return equal_ignoring_case(path.extension().string(), ".gz") ? path.stem() : path;
}

}  // namespace

std::vector<std::string> format_names() {
  std::vector<std::string> names(kReaders.size());
  std::ranges::transform(kReaders, names.begin(), [](const auto& entry) { return entry.first; });
  return names;
}

std::string stem_of(const std::string& argument) {
  return argument == "-" ? "stdin" : without_gz(argument).stem().string();
}

std::string graph_name_of(const std::string& argument) {
  return is_file(argument) ? stem_of(argument) : label_of_text(argument);
}

std::string place_of(const std::string& argument) {
  if (argument == "-") return "standard input";
  return argument.size() > 200 || argument.find('\n') != std::string::npos ? quote(argument) : argument;
}

std::string extension_of(const std::string& argument) { return without_gz(argument).extension().string(); }

void read_graphs(Source& source, std::string_view extension, const ReadOptions& options, const GraphSink& sink) {
  bool is_reading = true;
  try {
    read_source(source, extension, options, [&](GraphOrError entry) {
      is_reading = false;
      const bool goes_on = sink(std::move(entry));
      is_reading = true;
      return goes_on;
    });
  } catch (const std::bad_alloc&) {
    if (is_reading) throw lack_of_memory();
    throw;
  }
}

void read_graphs(const std::string& argument, const ReadOptions& options, const GraphSink& sink) {
  try {
    if (is_file(argument)) {
      Source source = Source::open(argument, options.interrupt);
      read_graphs(source, extension_of(argument), options, sink);
    } else if (std::optional<InputGraph> graph = graph_of_word(argument, options)) {
      complete_input(*graph, options);
      sink(std::move(*graph));
    } else {
      const std::string_view extension = extension_for_text(argument);
      Source source = Source::of_text(argument);
      read_graphs(source, extension, options, sink);
    }
  } catch (const InputError& error) {
    sink(error);
  }
}

InputGraph read_one_graph(const std::string& argument, const ReadOptions& options) {
  const std::string place = place_of(argument) + ": ";
  std::vector<GraphOrError> graphs;
  read_graphs(argument, options, [&](GraphOrError entry) {
    graphs.push_back(std::move(entry));
    return graphs.size() < 2;
  });
  if (const auto* error = std::get_if<InputError>(&graphs.back())) throw InputError(place + error->what());
  if (graphs.size() > 1) throw InputError(place + "there are several graphs, and this takes one");
  return std::get<InputGraph>(std::move(graphs[0]));
}

}  // namespace uncross
