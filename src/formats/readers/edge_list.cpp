// Edge lists: rows "u v" or "u v weight", a lone name for an isolated vertex, or a table with a header.
#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>

#include "base/size.hpp"
#include "formats/builder.hpp"
#include "formats/readers/readers.hpp"
#include "formats/tables/comments.hpp"
#include "formats/tables/doubts.hpp"
#include "formats/tables/layout.hpp"
#include "formats/text/characters.hpp"

namespace uncross {
namespace {

// KONECT's first line says what its columns hold.
struct Konect {
  bool has_times = false;      // in a fourth column
  bool has_two_sides = false;  // whose vertices are numbered separately
};

class EdgeRows {
 public:
  EdgeRows(const Table& table, TableLayout layout, const ReadOptions& options, Konect konect)
      : table_(table), layout_(std::move(layout)), options_(options), konect_(konect), builder_(options) {}

  InputGraph read() {
    int repeated_headers = 0;
    for (int row = layout_.first_row; row < table_.rows(); ++row) {
      const bool is_header = repeats_header(row);
      repeated_headers += is_header ? 1 : 0;
      if (!is_header) at_line(table_.line(row), [&] { add_row(table_.row(row)); });
    }
    if (is_doubted() && repeated_headers == 0) require_edge_list(table_, layout_, builder_);
    InputGraph result = builder_.finish();
    result.format = "edgelist";
    for (const int end : layout_.ends) {
      const std::string_view heading = cell_at(layout_.header, end);
      result.columns.push_back(heading.empty() || is_digits(heading) ? std::to_string(end + 1) : std::string(heading));
    }
    note_odd_names(result);
    result.notes.insert(result.notes.end(), table_.notes().begin(), table_.notes().end());
    if (repeated_headers > 0) result.notes.emplace_back("rows that repeat the header were left out");
    if (result.graph.edges.empty()) result.notes.emplace_back("the file was read as an edge list, and has no edge");
    return result;
  }

 private:
  [[nodiscard]] bool is_doubted() const { return options_.format.empty() && !konect_.has_times; }

  // As in files that were joined. If its names are vertices, it is an edge.
  bool repeats_header(int row) {
    if (layout_.header.empty() || !std::ranges::equal(table_.row(row), layout_.header)) return false;
    if (!headings_are_vertices_) {
      headings_are_vertices_ = std::ranges::any_of(layout_.ends, [&](int end) {
        return TableBody(table_, layout_.first_row).holds(cell_at(layout_.header, end), layout_.ends, layout_.header);
      });
    }
    return !*headings_are_vertices_;
  }

  VertexId vertex(std::string_view name, int end) {
    if (konect_.has_two_sides) return builder_.vertex((end == 0 ? "r" : "c") + std::string(name));
    const VertexId first_new = builder_.graph().vertices;
    const VertexId v = builder_.vertex(name);
    if (v < first_new) return v;
    if (is_spreadsheet_error(name)) throw InputError(quote(name) + " is a spreadsheet's error value");
    if (is_doubted() && !table_.is_verbatim(name)) require_plain_name(name, "edgelist");
    return v;
  }

  void add_row(Cells cells) {
    const auto [first, second] = layout_.ends;
    if (cell_at(cells, first).empty()) throw InputError("the first vertex is missing");
    const VertexId u = vertex(cells[first], 0);
    if (cell_at(cells, second).empty()) {
      if (size_of(cells) > std::max(first, second) + 1) throw InputError("the second vertex is missing");
      return;
    }
    builder_.add_edge(u, vertex(cells[second], 1));
    if (konect_.has_times && cells.size() == 4) cells = cells.first(3);
    if (layout_.header.size() <= 2) return set_unnamed_attributes(cells.subspan(std::max(first, second) + 1));
    if (cells.size() > layout_.header.size()) throw InputError("this row has more cells than the header");
    for (int column = 0; column < size_of(cells); ++column)
      builder_.set_attribute(layout_.header[column], cells[column]);
  }

  void set_unnamed_attributes(Cells further) {
    if (further.empty()) return;
    if (further.size() == 1 && further[0].starts_with('{') && further[0].ends_with('}'))
      return set_from_dictionary(further[0], builder_);
    if (options_.ends.empty() && (further.size() > 1 || !is_number(further[0]))) {
      throw InputError(
          "expected two vertices and at most a weight. Add --ends 1,2 to ignore further columns, or name them in a "
          "header row, and start titles with #. For other tables add --format adjlist, matrix or metis");
    }
    builder_.set_value(further[0]);
  }

  const Table& table_;
  TableLayout layout_;
  const ReadOptions& options_;
  Konect konect_;
  Builder builder_;
  std::optional<bool> headings_are_vertices_;
};

// All the edges in one line, such as "1 2, 2 3, 3 1" or "1,2 2,3 3,1".
bool split_into_pairs(std::string_view text, Table& table) {
  const std::string_view line = take_content_line(text);
  if (has_any(line, "\"([{#:") || !take_content_line(text).empty()) return false;
  for (const auto& [outer, inner] : {std::pair{";", ", "}, {",", " "}, {" ", ","}}) {
    const std::vector<std::string_view> pairs = pieces(line, outer);
    const auto ends_of = [inner = inner](std::string_view pair) { return pieces(pair, inner); };
    if (pairs.size() < 3 || !std::ranges::all_of(pairs, [&](auto pair) { return ends_of(pair).size() == 2; })) continue;
    for (const std::string_view pair : pairs) {
      for (const std::string_view end : ends_of(pair)) table.add_cell(end);
      table.end_row(1);
    }
    return true;
  }
  return false;
}

void read_rows(Table& table, const ReadOptions& options, Konect konect, const GraphSink& sink) {
  const bool is_settled = options.header || !options.format.empty() || !options.ends.empty() || konect.has_times;
  Likeness likeness = is_settled ? Likeness::kNone : likeness_to_matrix(table);
  if (likeness != Likeness::kNone && has_known_header(table)) likeness = Likeness::kNone;
  if (likeness == Likeness::kAlsoAnEdgeList)
    throw InputError(table.line(0),
                     "this may be an adjacency matrix, an adjacency list or an edge list; add --format matrix, "
                     "--format adjlist or --format edgelist");
  if (likeness == Likeness::kClear) return read_matrices(table, options, sink);
  // Comments may hide that the first row's names recur, and where the names are depends on the header.
  if (TableBody(table, 0).width() <= 2) cut_trailing_comments(table, 0, {0, 1}, options.comments);
  TableLayout layout = konect.has_times && options.ends.empty() ? TableLayout{} : layout_of(table, options);
  if (table.keeps_empty_cells() || layout.header.size() <= 2)
    cut_trailing_comments(table, layout.first_row, {layout.ends[0], layout.ends[1]}, options.comments);
  const std::int64_t first_line = table.rows() > 0 ? table.line(0) : 1;
  const bool has_header = !layout.header.empty();
  InputGraph result = EdgeRows(table, std::move(layout), options, konect).read();
  if (result.graph.edges.empty() && !has_header && options.format.empty() && !options.may_be_edgeless)
    throw InputError(first_line,
                     "there is no graph in it: no edge was found, since no row has two names with a space, tab, "
                     "comma or semicolon between them; add --separator, or --format edgelist for lone vertices");
  sink(std::move(result));
}

}  // namespace

void read_table(Table& table, const ReadOptions& options, const GraphSink& sink) {
  if (options.format == "hyperedges" || (options.hypergraph && options.format.empty() && options.ends.empty()))
    return read_hyperedges(table, options, sink);
  if (options.format == "adjlist") throw InputError("save a sheet of neighbours as CSV, and add --format adjlist");
  if (options.format == "matrix") return read_matrices(table, options, sink);
  read_rows(table, options, {}, sink);
}

void read_edge_list(Source& source, const ReadOptions& options, const GraphSink& sink) {
  const std::string text = source.whole();
  if (Table pairs; options.separator.empty() && split_into_pairs(text, pairs))
    return read_rows(pairs, options, {}, sink);
  Table table(text, options);
  const bool is_bipartite = text.starts_with("% bip ");
  read_rows(table, options, {is_bipartite || text.starts_with("% sym ") || text.starts_with("% asym "), is_bipartite},
            sink);
}

}  // namespace uncross
