#include "formats/tables/doubts.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <cmath>
#include <map>
#include <unordered_set>

#include "base/size.hpp"
#include "formats/readers/adjacency.hpp"
#include "formats/readers/readers.hpp"
#include "formats/tables/headings.hpp"
#include "formats/text/characters.hpp"
#include "formats/text/unicode.hpp"

namespace uncross {
namespace {

constexpr std::string_view kInnerSeparators = " \t,;|-<>:";

bool is_unbalanced(std::string_view name) {
  for (const std::string_view pair : {"()", "[]", "{}"}) {
    if ((name.front() == pair[0] && !has(name, pair.substr(1))) ||
        (name.back() == pair[1] && !has(name, pair.substr(0, 1))))
      return true;
  }
  return name.back() == '"' && name.find('"') + 1 == name.size();
}

class EdgeListDoubts {
 public:
  EdgeListDoubts(const Table& table, const TableLayout& layout, const Builder& read)
      : table_(table),
        layout_(layout),
        read_(read),
        graph_(read.graph()),
        body_(table, layout.first_row),
        as_first_(graph_.vertices, 0),
        as_second_(graph_.vertices, 0) {
    for (const Edge& edge : graph_.edges) ++as_first_[edge.u], ++as_second_[edge.v];
  }

  void check() const {
    check_lone_names();
    if (graph_.edges.empty()) return;
    check_prose();
    check_other_data();
    layout_.header.empty() ? check_late_header() : check_second_header();
    check_joined_ends();
    check_listed_neighbours();
    check_last_row();
    if (body_.width() < 3) return;
    check_bits();
    if (!layout_.header.empty() || layout_.ends != ColumnPair{0, 1}) return;
    check_word_column();
    check_adjacency_list();
  }

 private:
  [[nodiscard]] std::string_view end_of(int row, int end) const { return cell_at(table_.row(row), layout_.ends[end]); }
  [[nodiscard]] bool has_edges(std::string_view name) const {
    const VertexId v = read_.find(name);
    return v >= 0 && as_first_[v] + as_second_[v] > 0;
  }
  [[noreturn]] void refuse(int row, std::string_view reason) const {
    throw InputError(table_.line(row), fmt::format("{}; add --format edgelist to take it as it stands", reason));
  }
  [[nodiscard]] bool are_all_numbers() const {
    for (VertexId v = 0; v < graph_.vertices; ++v) {
      if (as_first_[v] + as_second_[v] > 0 && !is_number(read_.name(v))) return false;
    }
    return !graph_.edges.empty();
  }

  [[nodiscard]] bool has_spaced_ends() const {
    if (!has_spaced_ends_)
      has_spaced_ends_ = std::ranges::any_of(
          graph_.edges, [&](const Edge& edge) { return has(read_.name(edge.u), " ") || has(read_.name(edge.v), " "); });
    return *has_spaced_ends_;
  }

  void check_lone_names() const {
    if (graph_.edge_count() == body_.rows() || graph_.edges.empty()) return;
    const Cells first = table_.row(layout_.first_row);
    if (graph_.edge_count() == 1 && first.size() > 1 && layout_.header.empty() && first[0].size() > 1 &&
        !TableBody(table_, layout_.first_row + 1).holds_the_like_of(first[0], layout_.ends))
      refuse(layout_.first_row, "this row is the only one with two names, and looks like a title; start it with #");
    constexpr int kMostLookUps = 20;  // each takes a pass over the rows
    int looked_up = 0;
    const bool are_numbers = are_all_numbers();
    for (int row = layout_.first_row; row < table_.rows(); ++row) {
      const std::string_view name = end_of(row, 0);
      if (!end_of(row, 1).empty() || has_edges(name) || is_number(name)) continue;
      const std::string plain = is_ascii(name) ? std::string(name) : plainly_spelled(name);
      const std::vector<std::string_view> parts = pieces(plain, kInnerSeparators);
      const bool is_edge = parts.size() > 1 && std::ranges::any_of(parts, [&](auto part) { return has_edges(part); });
      if (is_edge && (!table_.is_verbatim(name) || are_numbers))
        refuse(row, fmt::format("{} looks like an edge or a remark, but lacks the separator of the other rows",
                                quote(name)));
      if (has_any(name.substr(0, 1), "([{") && !table_.is_verbatim(name) &&
          !has_any(read_.name(graph_.edges[0].u), "([{"))
        refuse(row, fmt::format("{} looks like a list, not a vertex; start any title above it with #", quote(name)));
      if (are_numbers || (parts.size() > 2 && has(name, " ") && !table_.is_verbatim(name) && !has_spaced_ends()) ||
          (speaks_of_graphs(name) && ++looked_up < kMostLookUps && !body_.holds_the_like_of(name, layout_.ends)))
        refuse(row, fmt::format("{} looks like a remark, not a vertex; start it with #", quote(name)));
    }
  }

  // Below a title that looks like an edge.
  void check_late_header() const {
    constexpr int kMostTitles = 10;
    for (int row = layout_.first_row + 1; row < std::min(table_.rows(), layout_.first_row + kMostTitles); ++row) {
      const auto is_alone = [&](int end) {
        const VertexId v = read_.find(end_of(row, end));
        return v >= 0 && as_first_[v] + as_second_[v] == 1 && !body_.holds_the_like_of(end_of(row, end), layout_.ends);
      };
      const bool is_early = row < layout_.first_row + 3;
      if (is_alone(0) && is_alone(1) &&
          (end_columns(table_.row(row)) ||
           (is_early && (table_.row(row - 1).size() == 1 || TableBody(table_, row + 1).is_numeric(layout_.ends[0])))))
        refuse(row, "this row looks like a header; start the rows above it with #");
    }
  }

  // Such as the types or units of the columns.
  void check_second_header() const {
    const int row = layout_.first_row;
    const TableBody below(table_, row + 1);
    const auto is_odd = [&](int end) {
      const std::string_view name = end_of(row, end);
      return !name.empty() && !below.holds(name, layout_.ends) && !below.holds_the_like_of(name, layout_.ends);
    };
    if (below.rows() > 1 && is_odd(0) && is_odd(1) &&
        (end_of(row, 0) == end_of(row, 1) || below.is_numeric(layout_.ends[0])))
      refuse(row, "this row looks like a second row of the header; start it with #");
  }

  // Points of the plane, or graphs with a value each.
  void check_other_data() const {
    if (graph_.edge_count() < 2 || std::ranges::max(as_first_) > 1 || body_.shared_values(layout_.ends) > 0) return;
    const std::unordered_set<std::string_view> firsts = body_.values(layout_.ends[0]);
    if (std::ranges::all_of(firsts, [](auto name) { return has(name, ".") && is_number(name); }) &&
        graph_.vertices == 2 * graph_.edge_count())
      refuse(layout_.first_row, "these look like coordinates, with no graph in them");
    if (std::ranges::all_of(firsts, [](auto name) { return name.size() > 2 && is_graph6(name); }))
      refuse(layout_.first_row, "the first column looks like graph6; give it alone");
  }

  void check_prose() const {
    if (table_.keeps_empty_cells() || body_.width() > 2 || graph_.vertices < 2 * graph_.edge_count()) return;
    for (VertexId v = 0; v < graph_.vertices; ++v) {
      if (read_.name(v).size() < 3 && !has(read_.name(v), ".")) return;
      if (has_any(read_.name(v), "(_{") || (is_digit(read_.name(v).back()) && (graph_.edge_count() > 1 || v == 0)))
        return;
    }
    refuse(layout_.first_row, "this looks like text with no graph in it, since no name occurs twice");
  }

  // As in "1-2 5", or "1 2 0,5" taken apart at the comma.
  void check_joined_ends() const {
    if (graph_.edge_count() < 3) return;
    for (VertexId v = 0; v < graph_.vertices; ++v) {
      if (as_first_[v] > 0 && (as_second_[v] > 0 || as_first_[v] > 2 || !has_any(read_.name(v), kInnerSeparators)))
        return;
    }
    std::array<std::unordered_set<std::string_view>, 2> parts;
    for (const std::string_view name : body_.values(layout_.ends[0])) {
      const std::vector<std::string_view> found = pieces(name, kInnerSeparators);
      if (found.size() < 2) return;
      for (int end = 0; end < 2; ++end) parts[end].insert(found[end]);
    }
    const bool is_bipartite =
        size_of(parts[0]) + size_of(parts[1]) <= graph_.edge_count() && body_.is_numeric(layout_.ends[1]);
    if (is_bipartite || std::ranges::any_of(parts[0], [&](auto part) { return parts[1].contains(part); }))
      refuse(
          layout_.first_row,
          fmt::format("{} looks like both ends of an edge; use one separator throughout, or name it with --separator",
                      quote(end_of(layout_.first_row, 0))));
  }

  // As in: a,"b, c, d"
  void check_listed_neighbours() const {
    for (VertexId v = 0; v < graph_.vertices; ++v) {
      if (as_first_[v] > 0 || as_second_[v] == 0 || !has_any(read_.name(v), " ,;|")) continue;
      const std::vector<std::string_view> parts = pieces(read_.name(v), " ,;|[]{}'");
      if (parts.size() < 2 || !std::ranges::all_of(parts, [&](auto part) { return read_.find(part) >= 0; })) continue;
      int row = layout_.first_row;
      while (row + 1 < table_.rows() && end_of(row, 1) != read_.name(v)) ++row;
      refuse(row, fmt::format("{} looks like several vertices; give each edge a row of its own", quote(read_.name(v))));
    }
  }

  void check_last_row() const {
    const int row = table_.rows() - 1;
    const auto [u, v, weight] = graph_.edges.back();
    if (end_of(row, 1).empty() || graph_.edge_count() < 3 || as_first_[u] + as_second_[u] > (u == v ? 2 : 1)) return;
    if (u == v && is_one_of(end_of(row, 0), {"0", "-1"})) refuse(row, "this row looks like a mark for the end");
    if (speaks_of_graphs(end_of(row, 0)) && !body_.holds_the_like_of(end_of(row, 0), layout_.ends))
      refuse(row, "this row looks like a total or a remark; start it with #");
  }

  void check_bits() const {
    if (graph_.edge_count() > 2 && graph_.vertices == 2 && read_.find("0") >= 0 && read_.find("1") >= 0)
      refuse(layout_.first_row, "this looks like a matrix that is not square, such as an incidence matrix");
  }

  // As in "e 1 2" or "1 knows 2".
  void check_word_column() const {
    for (const ColumnPair others : {ColumnPair{1, 2}, ColumnPair{0, 2}}) {
      const int column = 1 - others[0];
      if (body_.rows() < 3 || body_.is_numeric(column) || !body_.is_numeric(others[0])) continue;
      if (body_.values(column).size() > 3 || body_.is_simple({0, 1}) || !body_.is_simple(others)) continue;
      throw InputError(
          table_.line(layout_.first_row),
          fmt::format("it is not clear which columns are the ends of the edges; add --ends {},3 or --ends 1,2",
                      others[0] + 1));
    }
  }

  // Each vertex heads one row, and the weights are all vertices.
  void check_adjacency_list() const {
    if (body_.rows() < 3 || std::ranges::max(as_first_) > 1) return;
    Adjacency entries;
    int without_third = 0;
    int as_rows = 0;
    for (int row = layout_.first_row; row < table_.rows(); ++row) {
      const Cells cells = table_.row(row);
      for (const std::string_view name : cells.subspan(1)) {
        if (name == cells[0] || read_.find(name) < 0) return;
        entries.add(read_.find(cells[0]), read_.find(name), "", 0);
      }
      if (cells.size() > 2 && cells[1] == cells[2]) return;
      without_third += cells.size() < 3 ? 1 : 0;
      ++as_rows;
    }
    if (entries.is_symmetric() || (without_third > 0 && as_rows == graph_.vertices))
      throw InputError(table_.line(layout_.first_row),
                       "this may be an adjacency list or a list of edges with weights; "
                       "add --format adjlist or --format edgelist");
  }

  const Table& table_;
  const TableLayout& layout_;
  const Builder& read_;
  const Graph& graph_;
  TableBody body_;
  std::vector<int> as_first_;  // how often each vertex is that end
  std::vector<int> as_second_;
  mutable std::optional<bool> has_spaced_ends_;
};

}  // namespace

void require_plain_name(std::string_view name, std::string_view format) {
  if (is_word_byte(name.front()) && is_word_byte(name.back()) && is_ascii(name)) return;
  const bool is_sign = name.find_first_not_of("-=<>:.|") == std::string_view::npos
                           ? name.size() > 1 || has_any(name, "-=:|")
                           : is_one_of(name, {"→", "←", "↔", "⟷", "—", "–", "…"});
  if (is_sign || name == "{}" || name.starts_with("{'") || is_unbalanced(name) ||
      (name.size() > 1 && has_any(name.substr(name.size() - 1), ":,;")))
    throw InputError(fmt::format(
        "{} looks like part of another notation, not like a vertex; add --format {} to take it as it stands",
        quote(name), format));
}

void require_edge_list(const Table& table, const TableLayout& layout, const Builder& read) {
  EdgeListDoubts(table, layout, read).check();
}

void note_odd_names(InputGraph& input) {
  constexpr int kFew = 2;
  std::vector<std::string> words;
  std::map<double, std::string> spelled;  // numbers that are not just digits, or have a leading zero
  for (const std::string& name : input.vertex_names) {
    if (is_digits(name) && (name[0] != '0' || name.size() == 1)) continue;
    const std::optional<double> number = parse_number(name);
    if (!number || std::isinf(*number)) words.push_back(quote(name));
    if (size_of(words) > kFew) return;
    if (number) spelled.emplace(*number, name);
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

}  // namespace uncross
