// Edge lists: rows "u v" or "u v weight", a lone name for an isolated vertex, or a table with a header.
#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <map>

#include "base/size.hpp"
#include "base/text.hpp"
#include "formats/builder.hpp"
#include "formats/readers/readers.hpp"
#include "formats/table.hpp"

namespace uncross {
namespace {

using Cells = std::span<const std::string_view>;

constexpr int kMostTitleRows = 10;
constexpr std::array<std::array<std::string_view, 2>, 14> kEndColumns{{{"source", "target"},
                                                                       {"from", "to"},
                                                                       {"src", "dst"},
                                                                       {"src", "dest"},
                                                                       {"source", "destination"},
                                                                       {"tail", "head"},
                                                                       {"start", "end"},
                                                                       {"node1", "node2"},
                                                                       {"node_1", "node_2"},
                                                                       {"node 1", "node 2"},
                                                                       {"vertex1", "vertex2"},
                                                                       {"vertex_1", "vertex_2"},
                                                                       {"id1", "id2"},
                                                                       {"u", "v"}}};

struct Layout {
  int first_row = 0;
  std::array<int, 2> ends{0, 1};  // columns
  Cells header;                   // empty if there is none
  bool has_times = false;         // in a fourth column
  bool has_two_sides = false;     // whose vertices are numbered separately
};

bool recurs(const Table& table, int after, std::string_view name) {
  for (int row = after + 1; row < table.rows(); ++row) {
    const Cells cells = table.row(row);
    if (std::find(cells.begin(), cells.end(), name) != cells.end()) return true;
  }
  return false;
}

// A row is a header if it has a known pair of column names. It is an edge if those are vertices further down.
std::optional<Layout> known_header(const Table& table, int row) {
  const Cells cells = table.row(row);
  const auto column = [&](std::string_view name) {
    const auto found =
        std::find_if(cells.begin(), cells.end(), [&](auto cell) { return equal_ignoring_case(cell, name); });
    return found == cells.end() ? -1 : static_cast<int>(found - cells.begin());
  };
  for (const auto& [first, second] : kEndColumns) {
    const std::array ends{column(first), column(second)};
    if (ends[0] < 0 || ends[1] < 0 || row + 1 == table.rows()) continue;
    if (!recurs(table, row, cells[ends[0]]) && !recurs(table, row, cells[ends[1]])) return Layout{row + 1, ends, cells};
  }
  return std::nullopt;
}

// Why the first row may not be an edge, or null.
const char* doubt_about_first_row(const Table& table) {
  if (table.rows() < 3) return nullptr;
  double highest = 0;
  for (int row = 1; row < table.rows(); ++row) {
    for (const std::string_view cell : table.row(row).first(std::min(size_of(table.row(row)), 2))) {
      const std::optional<double> number = parse_number(cell);
      if (!number) return nullptr;
      highest = std::max(highest, *number);
    }
  }
  const Cells first = table.row(0);
  if (std::none_of(first.begin(), first.begin() + std::min(size_of(first), 2), is_number)) return "looks like a header";
  const bool counts =
      first.size() == 2 && parse_number(first[1]) == table.rows() - 1 && parse_number(first[0]) >= highest;
  return counts ? "may be the numbers of vertices and edges" : nullptr;
}

Layout find_layout(const Table& table, std::optional<bool> has_header) {
  if (has_header == false || table.rows() == 0) return {};
  for (int row = 0; row < std::min(table.rows(), kMostTitleRows); ++row) {
    // Rows above a header are a title, unless they go on below it: then they are edges, and so is it.
    if (row > 0 && table.row(row - 1).size() > 1 && recurs(table, row, table.row(row - 1)[0])) break;
    if (const auto layout = known_header(table, row)) return *layout;
  }
  if (has_header == true) return {1, {0, 1}, table.row(0)};
  if (const char* const doubt = doubt_about_first_row(table)) {
    throw InputError(table.line(0),
                     fmt::format("this row {}; add --header yes to skip it, or --header no if it is an edge", doubt));
  }
  return {};
}

// networkx writes attributes as a Python dictionary.
void set_from_dictionary(std::string_view text, Builder& builder) {
  const auto bare = [](std::string_view word) {
    word = trimmed(word);
    return word.size() >= 2 && word.front() == '\'' && word.back() == '\'' ? word.substr(1, word.size() - 2) : word;
  };
  for (text = text.substr(1, text.size() - 2); !text.empty();) {
    const std::string_view item = text.substr(0, text.find(','));
    text.remove_prefix(std::min(item.size() + 1, text.size()));
    const std::size_t colon = item.find(':');
    if (colon != std::string_view::npos)
      builder.set_attribute(bare(item.substr(0, colon)), bare(item.substr(colon + 1)));
  }
}

void set_unnamed_attributes(Cells cells, Builder& builder) {
  if (cells.size() == 2) return;
  if (cells.size() == 3 && cells[2].starts_with('{') && cells[2].ends_with('}'))
    return set_from_dictionary(cells[2], builder);
  if (cells.size() > 3 || !is_number(cells[2])) {
    throw InputError(
        "expected two vertices and at most a weight. Name further columns in a header row such as "
        "\"source,target,weight\", and start titles with #. For other tables add --format adjlist, matrix or metis");
  }
  builder.set_value(cells[2]);
}

void add_row(Cells cells, const Layout& layout, Builder& builder) {
  const auto cell = [&](int column) { return column < size_of(cells) ? cells[column] : std::string_view(); };
  if (cell(layout.ends[0]).empty()) throw InputError("the first vertex is missing");
  const auto vertex = [&](int end) {
    const std::string_view name = cell(layout.ends[end]);
    return layout.has_two_sides ? builder.vertex((end == 0 ? "r" : "c") + std::string(name)) : builder.vertex(name);
  };
  const VertexId u = vertex(0);
  if (cell(layout.ends[1]).empty()) {
    if (size_of(cells) > std::max(layout.ends[0], layout.ends[1]) + 1) throw InputError("the second vertex is missing");
    return;
  }
  builder.add_edge(u, vertex(1));
  if (layout.has_times && cells.size() == 4) cells = cells.first(3);
  if (layout.header.size() <= 2) return set_unnamed_attributes(cells, builder);
  if (cells.size() > layout.header.size()) throw InputError("this row has more cells than the header");
  for (int column = 0; column < size_of(cells); ++column) builder.set_attribute(layout.header[column], cells[column]);
}

// Names are text, so a slip in a table of numbers makes a new vertex.
void note_odd_names(InputGraph& input) {
  constexpr int kFew = 2;
  std::vector<std::string> words;
  std::map<double, std::string> spelled;  // numbers that are not just digits
  for (const std::string& name : input.vertex_names) {
    const std::optional<double> number = parse_number(name);
    if (!number || std::isinf(*number)) words.push_back(quote(name));
    if (size_of(words) > kFew) return;
    if (number && name.find_first_not_of("0123456789") != std::string::npos) spelled.emplace(*number, name);
  }
  for (auto name = input.vertex_names.begin(); name != input.vertex_names.end() && !spelled.empty(); ++name) {
    const std::optional<double> number = parse_number(*name);
    if (!number || !spelled.contains(*number) || spelled[*number] == *name) continue;
    input.notes.push_back(
        fmt::format("{} and {} were taken for different vertices", quote(*name), quote(spelled[*number])));
    break;
  }
  if (!words.empty() && input.graph.vertices > 2 * size_of(words) + 1)
    input.notes.push_back(fmt::format("all vertices are numbers except {}", fmt::join(words, " and ")));
}

bool is_konect(std::string_view text) {
  return text.starts_with("% bip ") || text.starts_with("% sym ") || text.starts_with("% asym ");
}

InputGraph edges_of(const Table& table, std::string_view text, const ReadOptions& options) {
  Layout layout = find_layout(table, options.header);
  layout.has_two_sides = text.starts_with("% bip ");
  layout.has_times = is_konect(text);
  Builder builder(options);
  for (int row = layout.first_row; row < table.rows(); ++row) {
    at_line(table.line(row), [&] { add_row(table.row(row), layout, builder); });
  }
  InputGraph result = builder.finish();
  note_odd_names(result);
  if (result.graph.edges.empty()) result.notes.emplace_back("the file was read as an edge list, and has no edge");
  return result;
}

bool has_known_header(const Table& table) {
  for (int row = 0; row < std::min(table.rows(), kMostTitleRows); ++row) {
    if (known_header(table, row)) return true;
  }
  return false;
}

}  // namespace

void read_edge_list(Source& source, const ReadOptions& options, const GraphSink& sink) {
  const std::string text = source.whole();
  const Table table(text);
  const bool is_settled = options.header || !options.format.empty() || is_konect(text);
  const Likeness likeness = is_settled ? Likeness::kNone : likeness_to_matrix(table);
  if (likeness == Likeness::kAlsoAnEdgeList)
    throw InputError(table.line(0),
                     "this may be an adjacency matrix or an edge list; add --format matrix or --format edgelist");
  if (likeness == Likeness::kClear && !has_known_header(table)) return read_matrices(table, options, sink);
  sink(edges_of(table, text, options));
}

}  // namespace uncross
