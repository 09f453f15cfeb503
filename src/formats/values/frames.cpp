// Tables in nested data, in the orientations that pandas and R write.
#include <algorithm>
#include <map>
#include <set>

#include "base/text.hpp"
#include "formats/readers/readers.hpp"
#include "formats/tables/headings.hpp"
#include "formats/values/shapes.hpp"

namespace uncross {
namespace {

std::vector<std::string_view> keys_of(const Value& map) {
  std::vector<std::string_view> keys(map.size());
  for (int i = 0; i < map.size(); ++i) keys[i] = map.key(i).text;
  return keys;
}

template <class Test>
bool all_values(const Value& data, Test test) {
  for (int i = 0; i < data.size(); ++i) {
    if (!test(data.at(i))) return false;
  }
  return true;
}

bool is_record(const Value& value) {
  return value.is_map() && value.size() > 1 && all_values(value, [](const Value& cell) { return cell.items.empty(); });
}

// `cell` gives the value in a row and a column, or null. Rows are counted as if they were lines below the header.
template <class Cell>
InputGraph graph_of_cells(const std::vector<std::string_view>& header, int rows, const ReadOptions& options,
                          Cell cell) {
  if (std::ssize(header) * rows > 4 * std::int64_t{kMaxInputSize}) throw InputError("the table has too many cells");
  Table table;
  for (const std::string_view heading : header) table.add_cell(heading);
  table.end_row(1, true);
  for (int row = 0; row < rows; ++row) {
    for (int column = 0; column < std::ssize(header); ++column) {
      const Value* value = cell(row, column);
      table.add_cell(value == nullptr       ? ""
                     : value->is_sequence() ? table.kept(value->name())
                                            : std::string_view(value->text));
    }
    table.end_row(row + 2);
  }
  ReadOptions of_table = options;
  of_table.header = true;
  of_table.hypergraph = false;
  of_table.format.clear();
  std::optional<InputGraph> result;
  try {
    read_table(table, of_table, [&](GraphOrError entry) {
      if (const auto* error = std::get_if<InputError>(&entry)) throw InputError(*error);
      return result = std::get<InputGraph>(std::move(entry)), false;
    });
  } catch (const InputError& error) {
    throw InputError(fmt::format("as a table, {}", error.what()));
  }
  if (!result) throw InputError("the table is empty");
  return result->format.clear(), std::move(*result);
}

InputGraph graph_of_records(const Value& records, const ReadOptions& options) {
  constexpr int kMostColumns = 100;
  std::vector<std::string_view> header;
  for_each_item(records, "record", [&](const Value& record, int /*index*/) {
    for (const std::string_view key : keys_of(record)) {
      if (std::ranges::count(header, key) == 0) header.push_back(key);
      if (header.size() > kMostColumns) throw InputError(fmt::format("there are more than {} keys", kMostColumns));
    }
  });
  if (options.ends.empty() && header.size() > 2 && !end_columns(header))
    throw InputError(fmt::format("it is not clear which keys hold the ends of the edges; name them, as in --ends {},{}",
                                 printable(header[0]), printable(header[1])));
  return graph_of_cells(header, records.size(), options,
                        [&](int row, int column) { return records.at(row).member({header[column]}); });
}

// Columns are equally long, and their headings are not among their values.
bool may_be_columns(const Value& data) {
  if (!data.is_map() || data.size() < 2 || data.at(0).size() == 0) return false;
  const std::vector<std::string_view> keys = keys_of(data);
  const std::set<std::string_view> headings(keys.begin(), keys.end());
  return all_values(data, [&](const Value& column) {
    const bool has_same_rows = column.is_map() ? data.at(0).is_map() && keys_of(column) == keys_of(data.at(0))
                                               : column.is_sequence() && column.size() == data.at(0).size();
    return has_same_rows && all_values(column, [&](const Value& cell) {
             return cell.items.empty() &&
                    (cell.is_number() && end_columns(keys) ? true : !headings.contains(cell.text));
           });
  });
}

// Two vertices with the same neighbours are no table of edges, nor are many with lists that repeat nothing.
bool is_unlike_neighbours(const Value& data) {
  std::vector<std::set<std::string_view>> sets(data.size());
  for (int column = 0; column < data.size(); ++column) {
    for (int row = 0; row < data.at(0).size(); ++row) {
      if (!sets[column].insert(data.at(column).at(row).text).second) return true;
    }
  }
  return data.size() == 2 && data.at(0).size() > 1;
}

}  // namespace

std::optional<InputGraph> graph_of_frame(const Value& data, const ReadOptions& options) {
  const Value* columns = data.member({"columns"});
  const Value* rows = data.member({"data"});
  if (columns != nullptr && rows != nullptr && columns->is_flat() && rows->is_sequence()) {
    std::vector<std::string_view> header;
    for (const Value& heading : columns->items) header.push_back(heading.text);
    return graph_of_cells(header, rows->size(), options, [&](int row, int column) {
      return column < rows->at(row).size() ? &rows->at(row).at(column) : nullptr;
    });
  }
  if (may_be_columns(data) && options.format != "adjlist") {
    if (end_columns(keys_of(data)) || !options.ends.empty())
      return graph_of_cells(keys_of(data), data.at(0).size(), options,
                            [&](int row, int column) { return &data.at(column).at(row); });
    const bool is_keyed_by_ends = data.at(0).is_map() && end_columns(keys_of(data.at(0)));
    if (!is_keyed_by_ends && is_unlike_neighbours(data))
      throw InputError(fmt::format(
          "these may be the columns of a table, or the neighbours of each key; add --ends {},{} or --format adjlist",
          printable(data.key(0).text), printable(data.key(1).text)));
  }
  if (data.size() == 0 || (!data.is_sequence() && !data.is_map()) || !all_values(data, is_record)) return std::nullopt;
  if (data.is_map() && options.ends.empty()) {
    const std::optional<EndColumns> ends = end_columns(keys_of(data.at(0)));
    if (!ends || data.member({data.at(0).key(ends->columns[0]).text}) != nullptr ||
        ends->strength == EndColumns::Strength::kWeak)
      return std::nullopt;
  }
  return graph_of_records(data, options);
}

}  // namespace uncross
