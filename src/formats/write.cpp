#include "formats/write.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <array>
#include <filesystem>

#include "base/text.hpp"
#include "formats/writers/writers.hpp"

namespace uncross {
namespace {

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

}  // namespace

const OutputFormat& output_format(const std::string& wanted, const std::string& path) {
  const std::string extension = std::filesystem::path(path).extension().string();
  const std::string name = wanted.empty() && !extension.empty() ? extension.substr(1) : wanted;
  for (const OutputFormat& format : kOutputFormats) {
    if (is_one_of(name, {format.name, format.other_extension})) return format;
  }
  throw std::invalid_argument(fmt::format("say which format to write, by the output's extension or with --to: {}",
                                          fmt::join(output_format_names(), ", ")));
}

void note_losses(InputGraph& input, const OutputFormat& format) {
  for (VertexId v = 0; v < input.graph.vertices && format.numbers_from; ++v) {
    if (input.vertex_names[v] == std::to_string(v + *format.numbers_from)) continue;
    input.notes.push_back(fmt::format("{} holds no names; the vertices are numbered from {} in their order",
                                      format.name, *format.numbers_from));
    break;
  }
  if (input.directions == Directions::kMixed)
    input.notes.emplace_back("some edges are directed and others not; all were written as undirected");
  if (is_one_of(format.name, {"csv", "tsv"}) && std::ranges::any_of(input.vertex_names, looks_like_formula))
    input.notes.emplace_back("names that a spreadsheet would take for formulas got an apostrophe before them");
}

std::vector<std::string> output_format_names() {
  std::vector<std::string> names(kOutputFormats.size());
  std::ranges::transform(kOutputFormats, names.begin(), &OutputFormat::name);
  return names;
}

}  // namespace uncross
