// Adjacency lists: rows "v: a b c" (House of Graphs, nauty, the Planarity Suite), or "v a b c" (networkx).
#include <fmt/core.h>

#include <algorithm>
#include <utility>

#include "base/size.hpp"
#include "formats/readers/adjacency.hpp"
#include "formats/readers/lines.hpp"
#include "formats/readers/readers.hpp"
#include "formats/tables/doubts.hpp"
#include "formats/text/characters.hpp"

namespace uncross {
namespace {

struct Neighbours {
  std::string_view vertex;
  std::vector<std::string_view> names;
  std::int64_t line = 0;
  bool has_colon = false;
};

// As Python prints them: "1: [2, 3]", or "'a': {'b', 'c'}".
void drop_brackets(Neighbours& row) {
  if (!row.has_colon || row.names.empty() || !has_any(row.names[0].substr(0, 1), "[{") ||
      !has_any(row.names.back(), "]}"))
    return;
  row.names[0].remove_prefix(1);
  row.names.back().remove_suffix(row.names.back().empty() ? 0 : 1);
  std::erase(row.names, "");
  const auto unquote = [](std::string_view& name) {
    if (name.size() > 2 && name.front() == '\'' && name.back() == '\'') name = name.substr(1, name.size() - 2);
  };
  unquote(row.vertex);
  std::ranges::for_each(row.names, unquote);
}

// "a: New York, Rome" is not three neighbours.
void require_one_separator(const Lines& lines) {
  const std::string_view row = lines.text().substr(0, lines.text().find(" #"));
  const std::string_view list = row.substr(row.find(':') + 1);
  const std::vector<std::string_view> names = pieces(list, ",");
  if (names.size() > 1 && !has_any(list, "\"(") &&
      std::ranges::any_of(names, [](auto name) { return has(name, " ") && is_letter(name[0]); }))
    throw InputError(lines.number(),
                     "both commas and spaces separate the names here; put those with spaces in double quotes");
}

// A neighbour without a row of its own may be a slip, or carry a weight.
void require_plain_neighbour(std::string_view name, std::string_view vertex) {
  if (name.empty()) throw InputError("a neighbour has no name");
  require_plain_name(name, "adjlist");
  if (has_any(name, "({:=") && !has_any(vertex, "({:="))
    throw InputError(
        fmt::format("{} looks like more than a name; add --format adjlist to take it as it stands", quote(name)));
}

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
  drop_brackets(row);
  if (!row.names.empty() && row.names.back().ends_with('.') && is_number(row.names.back()))
    row.names.back().remove_suffix(1);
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

// Rows may hold more than neighbours, or be something else altogether.
void require_neighbours_alone(const std::vector<Neighbours>& rows, const Builder& builder, bool is_symmetric) {
  const auto refuse_if_all = [&](const char* cause, auto test) {
    if (rows.size() > 2 && !is_symmetric &&
        std::ranges::all_of(rows, [&](const Neighbours& row) { return !row.names.empty() && test(row.names); }))
      throw InputError(rows[0].line, fmt::format("{}; add --format adjlist if all are neighbours", cause));
  };
  const std::string_view last = rows[0].names.empty() ? "" : rows[0].names.back();
  if (is_one_of(last, {"0", "-1"}) && builder.find(last) >= std::ssize(rows))
    refuse_if_all("the last number of each row may mark its end",
                  [&](const auto& names) { return names.back() == last; });
  refuse_if_all("the first number after each vertex may be its degree",
                [](const auto& names) { return parse_number(names[0]) == names.size() - 1; });
  if (rows[0].has_colon && rows.size() > 3)
    refuse_if_all("each row may be an edge after its name or number",
                  [](const auto& names) { return names.size() == 2; });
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
  bool recurs = false;
  for (const Neighbours& row : rows) {
    for (const std::string_view name : row.names) {
      const bool is_new = builder.find(name) < 0;
      if (is_new && options.format.empty()) at_line(row.line, [&] { require_plain_neighbour(name, row.vertex); });
      rowless += is_new ? 1 : 0;
      recurs = recurs || !is_new || !row.has_colon || (is_digits(name) && is_digits(row.vertex)) ||
               (name.size() == 1 && row.vertex.size() == 1);
      entries.add(builder.find(row.vertex), builder.vertex(name), "", row.line);
    }
  }
  if (!recurs && rowless > 0 && options.format.empty())
    throw InputError(
        rows[0].line,
        "there is no graph in it, since no name occurs twice; add --format adjlist if these are neighbours");
  if (options.format.empty()) require_neighbours_alone(rows, builder, entries.is_symmetric());
  InputGraph result = entries.finish(builder);
  if (rowless > 0)
    result.notes.push_back(fmt::format("vertices without a row of their own were added; there are {}", rowless));
  return result;
}

bool has_colons(std::string_view text) {
  constexpr int kRowsToLookAt = 12;
  Lines lines(text, "#%", true);
  for (int row = 0; row < kRowsToLookAt && lines.next(); ++row) {
    if (neighbours_in(lines).has_colon) return true;
  }
  return false;
}

// Splits the rows into graphs, at titles, sizes, and where the first vertex comes again.
class ListReader {
 public:
  ListReader(std::string_view text, const ReadOptions& options, const GraphSink& sink)
      : lines_(text, "#%", true),
        has_colons_(has_colons(text)),
        has_semicolons_(has(text, ";")),
        options_(options),
        sink_(sink) {}

  void read() {
    for (bool skips = options_.header == true; lines_.next();) {
      if (!std::exchange(skips, false) && !add(neighbours_in(lines_))) return;
      is_row_open_ = has_semicolons_ && !lines_.text().ends_with(';');
    }
    flush();
  }

 private:
  bool flush() {
    return rows_.empty() || deliver(sink_, [&] {
             return graph_of_lists(std::exchange(rows_, {}), std::exchange(order_, {}), options_);
           });
  }

  bool add(Neighbours row) {
    if (has_colons_ && !row.has_colon) return add_without_colon(row);
    if (has_colons_) require_one_separator(lines_);
    if (has_colons_ && rows_.size() > 1 && row.vertex == rows_[0].vertex && !flush()) return false;
    rows_.push_back(std::move(row));
    return true;
  }

  bool add_without_colon(const Neighbours& row) {
    if (is_row_open_ && !rows_.empty() && is_digits(row.vertex)) {  // nauty breaks long rows
      rows_.back().names.push_back(row.vertex);
      rows_.back().names.insert(rows_.back().names.end(), row.names.begin(), row.names.end());
      return true;
    }
    const bool is_size = lower_case(lines_[0].substr(0, 2)) == "n=";
    const bool is_count = has_semicolons_ && lines_.size() == 1 && is_digits(lines_[0]);
    const bool is_title = !is_number(lines_[0]) && (rows_.empty() || is_one_of(lines_[0], {"Graph", "!Graph", "$$"})) &&
                          !has(lines_.text(), ": ");
    if (!is_size && !is_count && !is_title)
      throw InputError(row.line,
                       "expected a vertex, a colon and its neighbours; put names with spaces in double quotes");
    if (!flush()) return false;
    if (is_size && lines_.size() == 1)
      order_ = lines_.located([&] { return whole_number(lines_[0].substr(2), "N", 0, kMaxInputSize); });
    return true;
  }

  Lines lines_;
  bool has_colons_;
  bool has_semicolons_;
  const ReadOptions& options_;
  const GraphSink& sink_;
  std::vector<Neighbours> rows_;
  std::optional<int> order_;
  bool is_row_open_ = false;
};

}  // namespace

void read_adjacency_list(Source& source, const ReadOptions& options, const GraphSink& sink) {
  const std::string text = source.whole();
  ListReader(text, options, sink).read();
}

}  // namespace uncross
