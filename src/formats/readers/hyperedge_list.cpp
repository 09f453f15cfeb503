// A row of vertices for each hyperedge, perhaps after its name and a colon.
#include <fmt/core.h>

#include <algorithm>

#include "base/text.hpp"
#include "formats/hypergraph_builder.hpp"
#include "formats/readers/readers.hpp"
#include "formats/tables/comments.hpp"
#include "formats/tables/doubts.hpp"

namespace uncross {
namespace {

// Why the first row may not be a hyperedge, or null.
const char* doubt_about_hyperedge(const Table& table) {
  const auto first = table.row(0);
  const auto is_column = [](std::string_view cell) {
    return is_one_of(cell, {"source", "target", "from", "to", "hyperedge", "net", "vertex", "vertices", "node", "nodes",
                            "members", "pins", "vertex1", "node1"});
  };
  if (std::ranges::any_of(first, is_column) || table.marked_header() == 0 || has_known_header(table))
    return "looks like a header; add --header yes to skip it";
  if (first.size() < 2 || first.size() > 3 || table.rows() < 3) return nullptr;
  const double rows = parse_number(first[0]).value_or(-1);
  const auto vertices = parse_number(first[1]);
  const bool counts =
      vertices && (rows == table.rows() - 1 || (first.size() == 3 && rows + *vertices == table.rows() - 1));
  return counts ? "may hold the sizes of an hMETIS file; add --format hmetis if so" : nullptr;
}

void add_hyperedge(const Table& table, int row, int number, bool is_doubted, HypergraphBuilder& builder) {
  const Cells cells = table.row(row);
  // With commas between the cells, the name and the first vertex share one.
  const std::size_t colon = cells[0].ends_with(':') ? cells[0].size() - 1 : cells[0].find(": ");
  const bool named = colon != std::string_view::npos;
  const int hyperedge =
      builder.add_hyperedge(named ? std::string(cells[0].substr(0, colon)) : fmt::format("edge {}", number));
  for (std::size_t i = 0; i < cells.size(); ++i) {
    const std::string_view name = i == 0 && named ? trimmed(cells[0].substr(colon + 1)) : cells[i];
    if (name == ":") throw InputError("a colon must follow the hyperedge's name without a space");
    if (!name.empty() && is_doubted && !table.is_verbatim(name)) require_plain_name(name, "hyperedges");
    if (!name.empty()) builder.add_member(hyperedge, builder.vertex(name));
  }
}

}  // namespace

void read_hyperedge_list(Source& source, const ReadOptions& options, const GraphSink& sink) {
  const std::string text = source.whole();
  Table table(text, options);
  options.ends.empty() ? read_hyperedges(table, options, sink) : read_table(table, options, sink);
}

void read_hyperedges(Table& table, const ReadOptions& options, const GraphSink& sink) {
  if (!options.weights.empty())
    throw InputError("a list of hyperedges has no weights; add --format edgelist if it is a list of edges");
  cut_trailing_comments(table, 0, {}, options.comments);
  if (const char* const doubt = table.rows() > 0 && !options.header ? doubt_about_hyperedge(table) : nullptr)
    throw InputError(table.line(0), fmt::format("this row {}, or --header no if it is a hyperedge", doubt));
  HypergraphBuilder builder(options);
  const int first = options.header == true ? 1 : 0;
  for (int row = first; row < table.rows(); ++row)
    at_line(table.line(row), [&] { add_hyperedge(table, row, row - first + 1, options.format.empty(), builder); });
  sink(builder.finish());
}

}  // namespace uncross
