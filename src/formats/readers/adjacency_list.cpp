// Adjacency lists: rows "v: a b c" (House of Graphs, nauty, the Planarity Suite), or "v a b c" (networkx).
#include <fmt/core.h>

#include <algorithm>
#include <utility>

#include "base/size.hpp"
#include "base/text.hpp"
#include "formats/readers/adjacency.hpp"
#include "formats/readers/lines.hpp"
#include "formats/readers/readers.hpp"

namespace uncross {
namespace {

struct Neighbours {
  std::string_view vertex;
  std::vector<std::string_view> names;
  std::int64_t line = 0;
  bool has_colon = false;
};

Neighbours neighbours_in(const Lines& lines) {
  Neighbours row{.vertex = lines[0], .line = lines.number()};
  int next = 1;
  if (lines[1].starts_with(':')) {
    row.has_colon = true;
    if (lines[next++].size() > 1) row.names.push_back(lines[1].substr(1));
  } else if (const std::size_t colon = row.vertex.find(':'); colon != std::string_view::npos) {
    const bool is_last = colon + 1 == row.vertex.size();
    row.has_colon = is_last || (is_number(row.vertex.substr(0, colon)) && is_number(row.vertex.substr(colon + 1)));
    if (row.has_colon && !is_last) row.names.push_back(row.vertex.substr(colon + 1));
    if (row.has_colon) row.vertex = row.vertex.substr(0, colon);
  }
  for (; next < lines.size() && lines[next] != "#"; ++next) row.names.push_back(lines[next]);
  return row;
}

// The Planarity Suite ends each row with a number below the first vertex.
void drop_terminators(std::vector<Neighbours>& rows) {
  const double first = parse_number(rows[0].vertex).value_or(0);
  for (Neighbours& row : rows) {
    if (row.names.empty() || parse_number(row.names.back()).value_or(first) >= first)
      throw InputError(row.line, "after N=, each row must end in a number below the first vertex");
    row.names.pop_back();
  }
}

InputGraph graph_of_lists(std::vector<Neighbours> rows, std::optional<int> order, const ReadOptions& options) {
  if (order && *order != size_of(rows))
    throw InputError(rows.back().line,
                     fmt::format("N={} announces that many rows, and there are {}", *order, rows.size()));
  if (order) drop_terminators(rows);
  Builder builder(options);
  for (const Neighbours& row : rows) {
    if (row.has_colon && builder.find(row.vertex) >= 0)
      throw InputError(row.line, "a second row for " + quote(row.vertex));
    builder.vertex(row.vertex);
  }
  Adjacency entries;
  int rowless = 0;
  for (const Neighbours& row : rows) {
    for (const std::string_view name : row.names) {
      rowless += builder.find(name) < 0 ? 1 : 0;
      entries.add(builder.find(row.vertex), builder.vertex(name), "", row.line);
    }
  }
  InputGraph result = entries.finish(builder);
  if (rowless > 0)
    result.notes.push_back(fmt::format("vertices without a row of their own were added; there are {}", rowless));
  return result;
}

bool has_colons(std::string_view text) {
  constexpr int kRowsToLookAt = 12;
  Lines lines(text);
  for (int row = 0; row < kRowsToLookAt && lines.next(); ++row) {
    if (neighbours_in(lines).has_colon) return true;
  }
  return false;
}

}  // namespace

void read_adjacency_list(Source& source, const ReadOptions& options, const GraphSink& sink) {
  const std::string text = source.whole();
  const bool colons = has_colons(text);
  std::vector<Neighbours> rows;
  std::optional<int> order;
  const auto flush = [&] {
    return rows.empty() ||
           deliver(sink, [&] { return graph_of_lists(std::exchange(rows, {}), std::exchange(order, {}), options); });
  };
  for (Lines lines(text); lines.next();) {
    Neighbours row = neighbours_in(lines);
    const bool is_size = lower_case(lines[0].substr(0, 2)) == "n=" && colons;
    const bool is_title = colons && !row.has_colon && !is_number(lines[0]) && (rows.empty() || lines[0] == "Graph");
    if (colons && !row.has_colon && !is_size && !is_title)
      throw InputError(row.line, "expected a vertex, a colon and its neighbours");
    const bool starts_graph =
        is_size || is_title || (colons && !rows.empty() && row.vertex == rows[0].vertex && rows.size() > 1);
    if (starts_graph && !flush()) return;
    if (is_size) order = lines.located([&] { return whole_number(lines[0].substr(2), "N", 0, kMaxInputSize); });
    if (!is_size && !is_title) rows.push_back(std::move(row));
  }
  flush();
}

}  // namespace uncross
