#include "cli/convert_command.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <set>

#include "base/atomic_file.hpp"
#include "cli/exit_status.hpp"
#include "io/read.hpp"
#include "io/text.hpp"
#include "io/writers/writers.hpp"

namespace uncross {
namespace {

struct OutputFormat {
  std::string_view name;
  std::string_view other_extension;
  std::string (*write)(const Document&);
  bool holds_several;
  std::optional<int> numbers_from;  // if it holds no names
};

constexpr auto kOutputFormats = std::to_array<OutputFormat>({{"graphml", "xml", as_graphml, false},
                                                             {"gml", "gml", as_gml, true},
                                                             {"dot", "gv", as_dot, true},
                                                             {"json", "jsonl", as_node_link_json, true},
                                                             {"graph6", "g6", as_graph6, true, 0},
                                                             {"sparse6", "s6", as_sparse6, true, 0},
                                                             {"dimacs", "col", as_dimacs, false, 1},
                                                             {"edgelist", "edges", as_edge_list, false},
                                                             {"csv", "csv", as_csv, false},
                                                             {"tsv", "tsv", as_tsv, false}});

const OutputFormat& output_format(const ConvertArguments& arguments) {
  const std::string extension = std::filesystem::path(arguments.output).extension().string();
  const std::string name = arguments.format.empty() && !extension.empty() ? extension.substr(1) : arguments.format;
  for (const OutputFormat& format : kOutputFormats) {
    if (is_one_of(name, {format.name, format.other_extension})) return format;
  }
  throw std::invalid_argument(fmt::format("say which format to write, by the output's extension or with --to: {}",
                                          fmt::join(output_format_names(), ", ")));
}

// What the format cannot keep.
void note_losses(InputGraph& input, const OutputFormat& format) {
  for (VertexId v = 0; v < input.graph.vertices && format.numbers_from; ++v) {
    if (input.vertex_names[v] == std::to_string(v + *format.numbers_from)) continue;
    input.notes.push_back(fmt::format("{} holds no names; the vertices are numbered from {} in their order",
                                      format.name, *format.numbers_from));
    break;
  }
  if (is_one_of(format.name, {"csv", "tsv"}) && std::ranges::any_of(input.vertex_names, looks_like_formula))
    input.notes.emplace_back("names that a spreadsheet would take for formulas got an apostrophe before them");
}

}  // namespace

std::vector<std::string> output_format_names() {
  std::vector<std::string> names(kOutputFormats.size());
  std::ranges::transform(kOutputFormats, names.begin(), &OutputFormat::name);
  return names;
}

int run_convert(const ConvertArguments& arguments) {
  const OutputFormat& format = output_format(arguments);
  if (std::error_code ignored; std::filesystem::equivalent(arguments.input, arguments.output, ignored))
    throw std::runtime_error("the output would replace the input file");
  const std::string place = arguments.input == "-" ? "standard input" : arguments.input;
  std::string text;
  std::set<std::string> notes;
  std::optional<InputError> failure;
  int count = 0;
  const auto convert = [&](InputGraph& input) {
    if (input.hyperedges) throw InputError("this is a hypergraph, and only graphs are converted");
    if (++count > 1 && !format.holds_several)
      throw InputError(fmt::format("there are several graphs, and {} is written for one; use sparse6, gml, dot or json",
                                   format.name));
    note_losses(input, format);
    notes.insert(input.notes.begin(), input.notes.end());
    text +=
        format.write({stem_of(arguments.input) + (count > 1 ? fmt::format("#{}", count) : ""), std::move(input.graph),
                      made_distinct(std::move(input.vertex_names)), input.directions == Directions::kDeclared});
  };
  read_graphs(arguments.input, arguments.read, [&](GraphOrError entry) {
    if (const auto* error = std::get_if<InputError>(&entry)) failure = *error;
    if (!failure) convert(std::get<InputGraph>(entry));  // what it throws comes back here as an entry
    return !failure;
  });
  if (failure) throw std::runtime_error(place + ": " + failure->what());
  for (const std::string& note : notes) complain("note: " + printable(note));
  if (arguments.output == "-") {
    fmt::print("{}", text);
    if (std::fflush(stdout) != 0) throw std::system_error(errno, std::generic_category(), "cannot write the graph");
  } else {
    write_whole_file(arguments.output, text);
  }
  return kAnswered;
}

}  // namespace uncross
