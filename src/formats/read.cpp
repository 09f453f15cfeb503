#include "formats/read.hpp"

#include <algorithm>
#include <array>
#include <filesystem>

#include "base/text.hpp"
#include "formats/builder.hpp"
#include "formats/detect.hpp"
#include "formats/named_graphs.hpp"
#include "formats/readers/readers.hpp"
#include "formats/simplify.hpp"

namespace uncross {
namespace {

using Reader = void (*)(Source&, const ReadOptions&, const GraphSink&);

constexpr auto kReaders = std::to_array<std::pair<std::string_view, Reader>>({{"graphml", read_graphml},
                                                                              {"gexf", read_gexf},
                                                                              {"gml", read_gml},
                                                                              {"dot", read_dot},
                                                                              {"json", read_json},
                                                                              {"graph6", read_graph6},
                                                                              {"sparse6", read_graph6},
                                                                              {"digraph6", read_graph6},
                                                                              {"edgelist", read_edge_list},
                                                                              {"adjlist", read_adjacency_list},
                                                                              {"matrix", read_matrix},
                                                                              {"mtx", read_matrix_market},
                                                                              {"dimacs", read_dimacs},
                                                                              {"metis", read_metis},
                                                                              {"pajek", read_pajek},
                                                                              {"leda", read_leda},
                                                                              {"tgf", read_tgf},
                                                                              {"rome", read_rome},
                                                                              {"bench", read_bench},
                                                                              {"hmetis", read_hmetis},
                                                                              {"hyperedges", read_hyperedge_list}});

Reader reader_named(std::string_view name) {
  for (const auto& [known, reader] : kReaders) {
    if (name == known) return reader;
  }
  throw InputError("there is no format " + quote(name));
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

std::string extension_of(const std::string& argument) { return without_gz(argument).extension().string(); }

void read_graphs(Source& source, std::string_view extension, const ReadOptions& options, const GraphSink& sink) {
  const Reader reader =
      reader_named(options.format.empty() ? detect_format(source, extension, options) : options.format);
  if (options.merge_output_gates && reader != read_bench)
    throw InputError("--merge-output-gates is for netlists, and this is none");
  bool any = false;
  reader(source, options, [&](GraphOrError entry) {
    any = true;
    if (auto* input = std::get_if<InputGraph>(&entry)) {
      if (!source.note().empty()) input->notes.push_back(source.note());
      options.simple ? simplify(*input) : note_doubled_edges(*input);
    }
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
    read_graphs(source, extension_of(argument), options, sink);
  } catch (const InputError& error) {
    sink(error);
  }
}

InputGraph read_one_graph(const std::string& argument, const ReadOptions& options) {
  const std::string place = argument == "-" ? "standard input: " : argument + ": ";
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
